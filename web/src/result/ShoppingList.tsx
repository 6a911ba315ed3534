import { hasPrices, soleStrip } from "../plan/planned.ts";
import { shoppingList } from "../plan/summary.ts";
import { UNPLACED_ADVICE, unplacedList, unplacedTitle } from "../plan/wording.ts";
import { count } from "../shared/words.ts";
import { answered } from "./ResultBar.tsx";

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
    </section>
  );
}

/** A row for each material and size of stock. Of a single strip the headline says it all. */
export function ShoppingList() {
  const of = answered.value;
  const rows = of && !soleStrip(of.job, of.plan) ? shoppingList(of) : [];
  if (!of || rows.length < 2) return null;
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a long list scrolls, and must do so by keyboard
    <section class="shopping-list" aria-label="What to buy" tabIndex={0}>
      <table>
        <tbody>
          {rows.map(({ amount, material, stock, price }, row) => (
            <tr key={row}>
              <th scope="row">{amount}</th>
              <td>
                {material} <span>{stock}</span>
              </td>
              {hasPrices(of.job) && <td class="price">{price}</td>}
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  );
}
