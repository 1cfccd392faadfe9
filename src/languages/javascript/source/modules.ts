/** All files share one set of names, so `import` and `export` have nothing to do. */
export function withoutModuleSyntax(source: string): string {
  const keepLines = (text: string): string => text.replace(/[^\n]/g, '');
  return source
    .replace(/^(?:import|export)\s*\{[^{}]*\}(?:\s*from\s*['"][^'"\n]*['"])?/gm, keepLines)
    .replace(/^([ \t]*)export\s+(?:default\s+)?/gm, '$1');
}
