import { HOSTS } from "./source/peers.js";
import { PEERS, SUBJECTS, type Subject, subjectOf } from "./subjects.js";
import type { Workload } from "./workloads.js";

/** Some subjects, each with the most that it may take of another's time. */
export interface Comparison {
  readonly title: string;
  readonly rows: readonly Row[];
}

export interface Row {
  readonly subject: Subject;
  /** The fastest of these, on each workload, is the measure. */
  readonly against: readonly Subject[];
  readonly targets?: Partial<Record<Workload, number>>;
}

export const AGAINST_PEERS: Comparison = {
  title: "Against the fastest peer",
  rows: [
    {
      subject: subjectOf("class"),
      against: PEERS,
      targets: { boot: 1.5, rebuild: 1, singleton: 1, transient: 1.25, request: 1 },
    },
    { subject: subjectOf("named"), against: PEERS },
    ...SUBJECTS.filter(({ id }) => id.includes("-compiled")).map((subject) => ({
      subject,
      against: PEERS,
      targets: { transient: 0.25, request: 0.25 },
    })),
    { subject: subjectOf("hand"), against: PEERS },
  ],
};

export const AGAINST_INVERSIFY: Comparison = {
  title: "Against plain Inversify",
  rows: [
    { subject: subjectOf("class"), against: [subjectOf("inversify")] },
    {
      subject: subjectOf("named"),
      against: [subjectOf("inversify")],
      targets: { transient: 1.25 },
    },
  ],
};

export const AGAINST_NATIVE: Comparison = {
  title: "A migrated application, against the same application before",
  rows: HOSTS.map(({ id }) => ({
    subject: subjectOf(`migrated-${id}`),
    against: [subjectOf(id)],
    targets: { boot: 1.25, rebuild: 2, singleton: 2, transient: 1.25, request: 1 },
  })),
};
