// A build in a process of its own, where whatever the site's code does ends in a clear message.
import { buildUnder, supervise, type BuildOptions, type BuiltPage } from '../static/build.js';
import { describe } from '../static/errors.js';
import { grouped } from '../static/warnings.js';
import { messageOf } from '../support/errors.js';
import { stopAll } from '../support/stop.js';
import { loadEnv } from './env.js';
import { whileBusy } from './interrupt.js';

export type SiteOptions = BuildOptions & { dir: string };

export type Outcome = { warnings: string[] } & (
  { failure: string } | { failure?: undefined; out: string; pages: BuiltPage[] }
);

interface Listeners {
  onSlow: (text: string) => void;
  /** Hears of an error that nothing caught. Without it, such an error fails the build. */
  onStray?: (text: string) => void;
  /** Called once. It may be the last thing that the process does, so it must not wait. */
  onEnd: (outcome: Outcome) => void;
}

/** Resolves to the exit code, unless the process has to end first. */
export const guardedBuild = (options: SiteOptions, { onSlow, onStray, onEnd }: Listeners) => {
  const supervision = supervise(options.timeout, onSlow);
  const { watchdog, warnings, stops } = supervision;
  let isOver = false;

  const end = (result: { failure: string } | { out: string; pages: BuiltPage[] }) => {
    if (isOver) return;
    isOver = true;
    stopAll(stops);
    onEnd({ ...result, warnings: grouped(warnings) });
  };
  const abort = (failure: string) => {
    end({ failure });
    process.exit(1);
  };

  const placed = (text: string) => [watchdog.place(), text].filter(Boolean).join(': ');
  // An error made here has the site's code in its stack.
  const withLine = (text: string) => placed(describe(Error(text)));
  const onUncaught = (thrown: unknown) =>
    (onStray ?? abort)(placed(`nothing caught this error: ${describe(thrown)}`));
  const onExit = () => {
    end({ failure: withLine("the site's code ended the process") });
    process.exitCode = 1;
  };
  process
    .on('uncaughtException', onUncaught)
    .on('unhandledRejection', onUncaught)
    .on('exit', onExit);
  stops.push(
    () =>
      process
        .off('uncaughtException', onUncaught)
        .off('unhandledRejection', onUncaught)
        .off('exit', onExit),
    whileBusy(() => {
      const reason = watchdog.look();
      if (reason) abort(withLine(reason));
    }),
  );

  const run = async () => {
    try {
      // A site's own code expects to run in its folder.
      process.chdir(options.dir);
      loadEnv(options.dir, (text) => warnings.push({ text }));
      end(await buildUnder(supervision, options));
      return 0;
    } catch (error) {
      end({ failure: messageOf(error) });
      return 1;
    }
  };
  return run();
};
