import { afterEach, expect, test, vi } from 'vitest';
import { configure, defineStrategy, props, start, when } from '../../src/entries/index.ts';
import { settings } from '../../src/core/network/settings.ts';

afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
});

test.each([
  ['timer(500ms)', 500],
  ['timer(1.5s)', 1500],
  ['timer(2000)', 2000],
  ['timer(1s) then timer(1s)', 2000],
  // There is no requestIdleCallback here.
  ['idle', 200],
  ['idle(50)', 50],
])('%s is met after %i ms', async (expression, time) => {
  vi.useFakeTimers();
  const met = vi.fn();
  void when(expression).then(met);
  await vi.advanceTimersByTimeAsync(time - 1);
  expect(met).not.toHaveBeenCalled();
  await vi.advanceTimersByTimeAsync(1);
  expect([met.mock.calls, vi.getTimerCount()]).toEqual([[[undefined]], 0]);
});

test('when rejects for a bad expression, an aborted signal and a trigger that throws', async () => {
  const stop = vi.fn();
  defineStrategy('open', () => stop);
  defineStrategy('broken', () => {
    throw Error('no sensor');
  });
  await expect(when('soon')).rejects.toThrow('at position 0 in "soon"');
  await expect(when('eager', { signal: AbortSignal.abort('gone') })).rejects.toBe('gone');
  await expect(when('open && (timer(1) then broken)')).rejects.toThrow('no sensor');
  expect(stop).toHaveBeenCalledOnce();
});

test('on a page, a trigger that throws is logged and counts as met', async () => {
  const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
  vi.stubGlobal(
    'IntersectionObserver',
    class {
      disconnect() {}
    },
  );
  defineStrategy('broken', () => {
    throw Error('no sensor');
  });
  document.body.innerHTML = '<p data-bide="broken"></p>';
  const stop = start();
  await vi.waitFor(() => expect(document.body.firstChild.dataset.bideState).toBe('ready'));
  expect(logged.mock.calls).toEqual([[Error('no sensor'), document.body.firstChild]]);
  stop();
});

test.each([
  [{ retry: 1 }, 'not "retry"'],
  [{ retries: -1 }, '0 or more'],
  [{ timeout: 0 }, 'more than 0 ms'],
  [{ timeout: '5s' }, 'more than 0 ms'],
  [{ retries: undefined }, '0 or more'],
  [{ nonce: 'abc', fragmentOrigins: 'https://example.com' }, 'a list'],
])('configure(%j) is refused, and changes nothing', (changes, message) => {
  expect(() => configure(changes)).toThrow(message);
  expect(settings()).toEqual({});
});

test('props prefers the attribute, and keeps text as text', () => {
  document.body.innerHTML = `<p data-bide-props='{"a":"&lt;b>"}' data-props-id="json"></p><script id="json" type="application/json">\ufeff[1]</script>`;
  const element = document.querySelector('p');
  expect(props(element)).toEqual({ a: '<b>' });
  element.removeAttribute('data-bide-props');
  expect(props(element)).toEqual([1]);
});
