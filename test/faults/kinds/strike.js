import { answers } from '../rig/provider.js';

/** A process of the service. A sender is one that is waiting for the provider's answer. */
export async function victimOf(rig, service, random, matches) {
  if (service !== 'sender') return random.pick(rig.fleet.of(service));

  // A call can still arrive from a sender that has just died.
  const isVictim = (call) => rig.fleet.withPid(call.pid) && (matches?.(call) ?? true);
  const caught = rig.provider.trap(answers.hang, { matches: isVictim });
  const { pid } = await rig.waitFor('a sender is in a call', () => caught[0], 10);
  return rig.fleet.withPid(pid);
}
