import { serveDemo } from './server.mjs';

const { url, stop } = await serveDemo(Number(process.env.PORT ?? 3000)).catch((error) => {
  if (error.code !== 'EADDRINUSE' || process.env.PORT) throw error;
  return serveDemo(0);
});
console.log(`The demo is at ${url}`);
for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, stop);
