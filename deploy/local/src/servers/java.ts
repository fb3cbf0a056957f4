/** For a small JVM that shares a few cores with the other servers. */
export const JVM_FLAGS = [
  '-XX:+UseSerialGC',
  '-XX:-UsePerfData',
  // The optimising compiler takes a third of a core for minutes, and a local server never repays it.
  '-XX:TieredStopAtLevel=1',
  // A dead server is restarted; one that limps on without memory is not.
  '-XX:+ExitOnOutOfMemoryError',
  '-Djava.awt.headless=true',
  '-Djava.net.preferIPv4Stack=true',
];
