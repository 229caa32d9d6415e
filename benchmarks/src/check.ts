import assert from "node:assert/strict";
import { HANDLERS, REQUEST, type Service, SINGLETONS, TREES } from "./application.js";
import type { SubjectModule } from "./source/module.js";

type Instances = Map<Service, unknown>;

/** Each scoped service's first import leads to the request's. */
function sessionOf(service: Service, instance: unknown): { value: unknown; isClosed: boolean } {
  const [first] = service.imports;
  if (!first) return instance as never;
  return sessionOf(first.service, (instance as Record<string, unknown>)[first.name]);
}

/** Throws unless every class, import and lifetime is right, in two containers and all their scopes. */
export async function check(subject: SubjectModule): Promise<void> {
  const seen = new Set<unknown>();

  function verify(service: Service, instance: unknown, singletons: Instances, scoped: Instances) {
    const shared = { singleton: singletons, scoped, transient: undefined }[service.lifetime];
    if (shared?.has(service)) {
      assert.ok(instance === shared.get(service), `${service.name} is not the shared instance`);
      return;
    }
    assert.ok(!seen.has(instance), `${service.name} is not a new instance`);
    assert.equal(instance?.constructor.name, service.className);
    seen.add(instance);
    shared?.set(service, instance);
    const fields = instance as Record<string, unknown>;
    for (const each of service.imports) verify(each.service, fields[each.name], singletons, scoped);
  }

  for (const container of [subject.createContainer(), subject.createContainer()]) {
    const singletons: Instances = new Map();
    const ask = (from: unknown, service: Service, scoped: Instances = new Map()): void =>
      verify(service, subject.get(from, subject.keys[service.name]), singletons, scoped);
    for (const service of [SINGLETONS, TREES, SINGLETONS, TREES].flat()) ask(container, service);
    for (const handler of [HANDLERS, HANDLERS].flat()) {
      const request = {};
      if (subject.serve) {
        const instance = await subject.serve(container, request, subject.keys[handler.name]);
        const session = sessionOf(handler, instance);
        assert.ok(session.value === request && session.isClosed, "the session is wrong or open");
        verify(handler, instance, singletons, new Map([[REQUEST, session]]));
        continue;
      }
      const scope = subject.openScope(container, request);
      ask(scope, handler, new Map([[REQUEST, request]]));
      await subject.closeScope(scope);
    }
  }
}
