// An esbuild plugin that takes the source's indentation out of Lit's templates. The line breaks stay.
import { readFile } from "node:fs/promises";
import ts from "typescript";

/** @type {import("esbuild").Plugin} */
export const unindentTemplates = {
  name: "unindent-templates",
  setup(bundler) {
    bundler.onLoad({ filter: /[\\/]www[\\/].*\.js$/ }, async ({ path }) => {
      const source = await readFile(path, "utf8");
      let [contents, copied] = ["", 0];
      /** @param {ts.Node} node */
      const visit = (node) => {
        if (ts.isTemplateLiteralToken(node) && isMarkup(node)) {
          contents +=
            source.slice(copied, node.pos) +
            source.slice(node.pos, node.end).replaceAll(/\n +/g, "\n");
          copied = node.end;
        }
        ts.forEachChild(node, visit);
      };
      visit(ts.createSourceFile(path, source, ts.ScriptTarget.Latest, true));
      return { contents: contents + source.slice(copied) };
    });
  },
};

/** @param {ts.Node} piece The text of a template between its expressions. */
function isMarkup(piece) {
  const template = ts.findAncestor(piece, ts.isTemplateLiteral)?.parent;
  return (
    template !== undefined &&
    ts.isTaggedTemplateExpression(template) &&
    /^(html|svg|css)$/.test(template.tag.getText())
  );
}
