import { define } from "../ui/define.js";
import { ChainView } from "./chain-view.js";
import { CoefficientsView } from "./coefficients-view.js";
import { ExerciseView } from "./exercise-view.js";
import { InputView } from "./input-view.js";
import { OrdersView } from "./orders-view.js";
import { RootsView } from "./roots-view.js";
import { StatusView } from "./status-view.js";
import { StepView } from "./step-view.js";
import { SummaryView } from "./summary-view.js";
import { TableView } from "./table-view.js";
import { WeightsView } from "./weights-view.js";

/** What the `views` attribute can name. */
export const VIEWS = new Map(
  Object.entries({
    summary: SummaryView,
    chain: ChainView,
    weights: WeightsView,
    step: StepView,
    orders: OrdersView,
    coefficients: CoefficientsView,
    table: TableView,
    roots: RootsView,
    exercise: ExerciseView,
  }),
);

/** What `views="all"` shows. Stored snippets rely on it, so it never changes. */
export const ALL_VIEWS = ["summary", "chain", "weights", "step", "orders", "coefficients", "table"];

export const DEFAULT_VIEWS = ["summary", "chain", "weights"];

export function defineViews() {
  for (const [name, view] of VIEWS) define(`irreducible-view-${name}`, view);
  define("irreducible-view-input", InputView);
  define("irreducible-view-status", StatusView);
}
