import { NAMESPACE } from '../workload.js';

export const TOPICS = {
  events: `${NAMESPACE}.bare.events`,
  candidates: `${NAMESPACE}.bare.candidates`,
  deliveries: `${NAMESPACE}.bare.deliveries`,
  receipts: `${NAMESPACE}.bare.receipts`,
};
