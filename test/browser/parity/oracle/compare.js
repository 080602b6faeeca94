// Compares how a page has ended up with two other runs, one observable at a time.

// These are records of events. Each line is an observable of its own, which is counted.
const LOGS = ['heard', 'inner', 'saved', 'outside', 'sent'];

/** Each observable by its path, such as `data.root0.values.p1`. */
const flatten = (value, tidy, path = '', flat = { states: {}, counts: {} }) => {
  if (LOGS.includes(path.split('.').at(-1))) {
    for (const line of value.map((each) => tidy(String(each))))
      flat.counts[`${path}: ${line}`] = (flat.counts[`${path}: ${line}`] ?? 0) + 1;
  } else if (value?.constructor === Object) {
    for (const [key, each] of Object.entries(value)) flatten(each, tidy, `${path}.${key}`, flat);
  } else {
    flat.states[path] = JSON.stringify(value);
  }
  return flat;
};

/**
 * What is as in neither run. Of a repeated act, some may have ended as in one, and some as in the other.
 * @param typed For the core. Where it lets a submit go to the page, a field may keep this text, which
 *   the eager run has sent and cleared and async-alpine has lost. A handler may then read that.
 */
export const thirdWays = (outcomes, typed) => {
  const withoutReadings = (text) => (typed ? text.replace(/ reads .*/, '') : text);
  const isTyped = (actual) =>
    typed?.some((text) => [text, text.trim()].includes(String(JSON.parse(actual ?? '0'))));
  const flats = outcomes.map((outcome) => flatten(outcome, withoutReadings));
  const faultsIn = (sort, absent, isFine) =>
    [...new Set(flats.flatMap((flat) => Object.keys(flat[sort])))].flatMap((path) => {
      const [actual, eager, peer] = flats.map((flat) => flat[sort][path] ?? absent);
      return isFine(actual, eager, peer) ? [] : `${path} is ${actual}, not ${eager} or ${peer}`;
    });
  return [
    ...faultsIn(
      'states',
      undefined,
      (actual, ...others) => others.includes(actual) || isTyped(actual),
    ),
    ...faultsIn(
      'counts',
      0,
      (actual, ...others) => Math.min(...others) <= actual && actual <= Math.max(...others),
    ),
  ];
};
