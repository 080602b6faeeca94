// Given to Node with --import. Its clocks then run so many times as fast.
const SPEED = Number(process.env.CLOCK_SPEED);

const now = performance.now.bind(performance);
performance.now = () => now() * SPEED;

const { cpuUsage } = process;
process.cpuUsage = () => {
  const { user, system } = cpuUsage();
  return { user: user * SPEED, system: system * SPEED };
};
