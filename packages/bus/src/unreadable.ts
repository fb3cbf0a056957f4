/** A record whose bytes make no message. */
export class Unreadable extends Error {
  override readonly name = 'Unreadable';
}
