/** For a small JVM that shares a few cores with the other servers. */
export const JVM_FLAGS = [
  '-XX:+UseSerialGC',
  '-XX:-UsePerfData',
  // A dead server is restarted; one that limps on without memory is not.
  '-XX:+ExitOnOutOfMemoryError',
  '-Djava.awt.headless=true',
  '-Djava.net.preferIPv4Stack=true',
];

/** Skips the optimising compiler, which only pays in a process that works hard for long. */
export const QUICK_START = '-XX:TieredStopAtLevel=1';
