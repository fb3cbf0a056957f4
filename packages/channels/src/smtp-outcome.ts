import type { Outcome } from '@belfry/core';
import type { NodemailerError } from 'nodemailer';

/** Errors about our login or this message. The others are about the connection. */
const REFUSALS = new Set(['EAUTH', 'EENVELOPE', 'EMESSAGE']);

/** No such mailbox, moved away, or a domain that takes no mail. A bare 550 may be policy. */
const NO_MAILBOX = /^55\d[ -]#?5\.1\.(1|6|10)\b/;

/** Some servers check the sender late, and refuse it in their reply to the recipient. */
const ABOUT_SENDER = /\bsender (address|verif)/i;

/** `handedOver` says whether the server may have received the message to its end. */
export function kindOfFailure(error: NodemailerError, handedOver: boolean): Outcome['kind'] {
  const { code = '', command, permanent, response = '', responseCode = 0 } = error;

  // nodemailer counts every 5xx as permanent except 503, which only faults the session.
  if (REFUSALS.has(code) && (permanent || command === 'API')) {
    const dead = command === 'RCPT TO' && NO_MAILBOX.test(response) && !ABOUT_SENDER.test(response);
    return dead ? 'dead-address' : 'rejected';
  }
  const saidNo = responseCode >= 400 && responseCode < 600;
  return handedOver && !saidNo ? 'unknown' : 'retry';
}
