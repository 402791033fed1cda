import { mt2Exact } from "@stransverse/bisection";
import type { Mt2Solution } from "@stransverse/mt2";
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { roundedText } from "../numbers";
import { Fact } from "../ui/fact";
import type { EventInputs } from "./event-inputs";
import { type Statement, balance, noInvisibles, paperCase } from "./explanation";

interface Props {
  readonly event: EventInputs;
  readonly solution: Mt2Solution;
}

/** MT2 is right to 1e-12 of its value. */
const RESULT_DIGITS = 12;
const MOMENTUM_DIGITS = 5;

function Stated({ term, statement: [value, meaning] }: { term: string; statement: Statement }): JSX.Element {
  return <Fact term={term} value={value} meaning={meaning} />;
}

function Invisibles({ event, solution }: Props): JSX.Element {
  const { invisible1, invisible2 } = solution;
  if (!invisible1 || !invisible2) return <Stated term="Invisibles" statement={noInvisibles(event, solution)} />;
  const [p, q] = [invisible1, invisible2].map(({ px, py }) =>
    [px, py].map((component) => roundedText(component + 0, MOMENTUM_DIGITS)).join(", "),
  );
  const value = (
    <>
      <span class="whole">
        <i class="side1">p</i> = ({p}) GeV
      </span>{" "}
      <span class="whole">
        <i class="side2">q</i> = ({q}) GeV
      </span>
    </>
  );
  return <Fact term="Invisibles" value={value} meaning="A sharing that reaches MT2, not a measurement." />;
}

export function Result({ event, solution }: Props): JSX.Element {
  const reference = useMemo(() => mt2Exact(...event), [event]);
  const difference = Math.abs(solution.mt2 - reference);
  const specialCase = useMemo(() => paperCase(event, solution), [event]);
  return (
    <section class="card result" aria-label="Result">
      <p class="headline">
        MT2 = <output aria-label="MT2 in GeV">{roundedText(solution.mt2, RESULT_DIGITS)}</output> GeV
      </p>
      <dl class="facts">
        <Stated term="Solution" statement={balance(solution)} />
        <Stated term="Paper’s case" statement={specialCase} />
        <Invisibles event={event} solution={solution} />
        <Fact
          term="Reference"
          value={`Differs by ${roundedText(difference, 2)} GeV`}
          meaning="The reference is bisection in exact arithmetic."
        />
      </dl>
    </section>
  );
}
