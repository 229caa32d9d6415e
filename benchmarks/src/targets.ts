import { HOSTS } from "./source/peers.js";
import { PEERS, SUBJECTS, type Subject, subjectOf } from "./subjects.js";
import { PLAIN_WORKLOADS, type Workload } from "./workloads.js";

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

const against = (id: string, other: string, targets?: Row["targets"]): Row => ({
  subject: subjectOf(id),
  against: [subjectOf(other)],
  targets,
});

export const AGAINST_PEERS: Comparison = {
  title: "Against the fastest peer",
  rows: [...SUBJECTS.filter(({ id }) => /^(class|named)/.test(id)), subjectOf("hand")].map(
    (subject) => ({ subject, against: PEERS }),
  ),
};

/** The comparisons with one other subject. */
export const COMPARISONS: readonly Comparison[] = [
  {
    title: "Against InferDI's classes",
    rows: [
      against("class", "inferdi", { boot: 1.4, rebuild: 0.9 }),
      against("class-compiled", "inferdi", { request: 0.4 }),
      against("served", "served-inferdi"),
    ],
  },
  {
    title: "Against plain Inversify",
    rows: [against("class", "inversify"), against("named", "inversify", { transient: 1.25 })],
  },
  {
    title: "A migrated application, against the same application before",
    rows: [
      against(
        "rewritten",
        "decorated",
        Object.fromEntries(PLAIN_WORKLOADS.map((it) => [it, 1.15])),
      ),
      ...HOSTS.map(({ id }) =>
        against(`migrated-${id}`, id, {
          boot: 1.25,
          rebuild: 2,
          singleton: 2,
          transient: 1.25,
          request: 1,
        }),
      ),
    ],
  },
];
