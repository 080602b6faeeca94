// A `<select>` has no value in HTML. Its options are marked instead, however deep they are.
import type * as Preact from 'preact';
import { isSet, type Props } from './attributes.js';
import { textOf } from './elements.js';

export const selectsFor = ({ h, createContext }: typeof Preact) => {
  const Chosen = createContext<string[] | undefined>(undefined);
  const marked = new WeakSet<object>();

  return {
    /** A select's props, with its value handed down to its options. */
    handDown(props: Props): Props {
      const value = props.value ?? props.defaultValue;
      if (value == null) return props;
      const chosen = [value].flat().map(String);
      const children = h(Chosen.Provider, { value: chosen }, props.children as string);
      return { ...props, value: undefined, children };
    },
    isMarked: (option: object) => marked.has(option),
    /** Renders in the place of an `<option>`. */
    Option: (props: Props) =>
      h(Chosen.Consumer, {
        children(chosen) {
          const value = String(props.value ?? textOf(props.children));
          const option = h('option', {
            ...props,
            selected: chosen?.includes(value) ?? isSet('selected', props.selected),
          } as Props);
          marked.add(option);
          return option;
        },
      }),
  };
};
