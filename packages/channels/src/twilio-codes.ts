/** The error codes that prove a number dead. All others may be the fault of sender or carrier. */
export const DEAD_NUMBER_CODES: ReadonlySet<string> = new Set([
  '21211', // not a phone number
  '21610', // replied STOP
  '21614', // not a mobile number
  '30005', // unknown to its carrier
  '30006', // a landline
]);
