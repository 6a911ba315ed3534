import { rackList, type StockLine, shoppingList } from "../plan/summary.ts";
import { UNPLACED_ADVICE, unplacedList, unplacedTitle } from "../plan/wording.ts";
import { count } from "../shared/words.ts";
import { answered } from "./ResultBar.tsx";
import { Shortages } from "./Shortages.tsx";

const MOST_UNPLACED_PARTS = 6;

export function Unplaced() {
  const of = answered.value;
  if (!of || of.plan.unplaced.part.length === 0) return null;
  const parts = unplacedList(of);
  const more = parts.length - MOST_UNPLACED_PARTS;
  return (
    <section class="unplaced" aria-label="Pieces with no place">
      <p>
        <strong>{unplacedTitle(of.plan)}.</strong> {UNPLACED_ADVICE}
      </p>
      <ul>
        {parts.slice(0, MOST_UNPLACED_PARTS).map((part) => (
          <li key={part}>{part}</li>
        ))}
        {more > 0 && <li>and {count(more, "more part")}, which the PDF lists</li>}
      </ul>
      <Shortages of={of} />
    </section>
  );
}

const Lines = ({ title, lines, priced }: { title?: string; lines: StockLine[]; priced: boolean }) =>
  lines.length === 0 ? null : (
    <tbody>
      {title && (
        <tr class="group">
          <th scope="rowgroup" colSpan={priced ? 3 : 2}>
            {title}
          </th>
        </tr>
      )}
      {lines.map(({ amount, material, stock, price }, row) => (
        <tr key={row}>
          <th scope="row">{amount}</th>
          <td>
            {material} <span>{stock}</span>
          </td>
          {priced && <td class="price">{price}</td>}
        </tr>
      ))}
    </tbody>
  );

/** What to buy, and apart from it what comes from the rack. Of one kind of stock the headline says it all. */
export function ShoppingList() {
  const of = answered.value;
  if (!of) return null;
  const [bought, owned] = [shoppingList(of), rackList(of)];
  if (bought.length < 2 && owned.length === 0) return null;
  const { priced } = of.plan.summary;
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a long list scrolls, and must do so by keyboard
    <section class="shopping-list" aria-label="What to buy" tabIndex={0}>
      <table>
        <Lines title={owned.length > 0 ? "To buy" : undefined} lines={bought} priced={priced} />
        <Lines title="From the rack" lines={owned} priced={priced} />
      </table>
    </section>
  );
}
