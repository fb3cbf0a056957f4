import { within } from './within.js';

/** Several times a gateway's own patience with a server. Any longer is hanging. */
const ANSWER_WITHIN = 15_000;

/** The HTTP API, behind a round-robin load balancer. */
export class Gateways {
  #turn = 0;

  constructor(deployment, fleet) {
    Object.assign(this, { deployment, fleet });
  }

  ask(method, path, body) {
    const gateways = this.fleet.of('gateway');
    this.#turn += 1;
    return this.#askOne(gateways[this.#turn % gateways.length], method, path, body);
  }

  askAll(method, path, body) {
    const gateways = this.fleet.of('gateway');
    return Promise.all(gateways.map((gateway) => this.#askOne(gateway, method, path, body)));
  }

  #askOne({ name, url }, method, path, body) {
    const answer = this.deployment.request(method, path, body, { url });
    return within(ANSWER_WITHIN, answer, `${name} did not answer ${method} ${path}`);
  }
}
