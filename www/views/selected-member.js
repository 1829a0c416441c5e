import { html, nothing } from "lit";
import { hexadecimal, integer, memberName, polynomial } from "../ui/typeset.js";
import { defined } from "./glossary.js";

/** @import { Chain } from "../model/chain.js" */
/** @import { ChainModel } from "../model/model.js" */

/**
 * The selected member in one line, for the picture in which it was picked.
 * @param {ChainModel} model
 * @param {Chain} chain
 * @param {number} width The picture's.
 */
export function selectedMember({ selectedMember: member, selection, balanced, hex }, chain, width) {
  if (!member)
    return html`${memberName(selection.index)} <span class="unknown">is being computed…</span>`;
  const room = Math.max(48, width / 8.5 - 32);
  return html`${memberName(member.index)} =
    ${polynomial(chain.run.field, member.coeffs, { balanced, room })}
    <span class="aside"
      >${hex ? html`${hexadecimal(member.coeffs, 24)}, ` : nothing}weight ${member.weight},
      ${defined(chain.run, "order")} ${integer(member.order, 16)}</span
    >`;
}
