// `eval` gives a script's last value, but keeps its top-level `let`, `const` and `class` to itself.

type Compile = (body: string) => unknown;

function compiles(compile: Compile, body: string): boolean {
  try {
    compile(body);
    return true;
  } catch {
    return false;
  }
}

/** The first name of each top-level `let`, `const` and `class`. The engine finds them: a `var` of that name clashes. */
export function lexicalNamesOf(script: string, compile: Compile): string[] {
  const written = script.matchAll(/\b(?:let|const|class)\s+([\p{ID_Start}$_][\p{ID_Continue}$]*)/gu);
  const candidates = [...new Set(written.map(([, name]) => name!))];
  if (candidates.length === 0 || !compiles(compile, script)) return [];
  const clashing = (names: string[]): string[] => {
    if (compiles(compile, `var ${names.join()};${script}`)) return [];
    // A comment or a string may have a reserved word after "class".
    if (names.length === 1) return compiles(compile, `var ${names[0]}`) ? names : [];
    const half = names.length >> 1;
    return [...clashing(names.slice(0, half)), ...clashing(names.slice(half))];
  };
  return clashing(candidates);
}

/** The script, followed by code that lets later scripts read and assign these names. Its last value stays the same. */
export function withGlobalAccess(script: string, names: readonly string[]): string {
  const accessors = names.map(
    (name) =>
      `globalThis.Reflect.defineProperty(globalThis,'${name}',{get:()=>${name},set:(...$$)=>{${name}=$$[0]},configurable:true})`,
  );
  return names.length === 0 ? script : `${script}\n;let {}=[${accessors.join()}];`;
}
