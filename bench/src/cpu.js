/** The milliseconds that this process has spent on a CPU, in all its threads. Other load on the machine hardly moves it. */
export function cpuTime() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}
