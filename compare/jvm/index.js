// What the languages of the Java engines share: the real ones run in one JVM, and results read alike on both sides.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { VARIABLES } from '../corpus.js';

const SHOW = readFileSync(join(import.meta.dirname, 'show.groovy'), 'utf8');
const DEBIANS_JARS = [
  'accessors-smart',
  'commons-codec',
  'commons-collections4',
  'commons-lang',
  'commons-lang3',
  'commons-text',
  'freemarker',
  'gson',
  'jackson-annotations',
  'jackson-core',
  'jackson-databind',
  'javax.activation',
  'jaxb-api',
  'joda-time',
  'json-path',
  'json-smart',
  'slf4j-api',
  'slf4j-nop',
  'spring3-core',
  'spring3-web',
].map((name) => `/usr/share/java/${name}.jar`);

/** Groovy 2.4 reaches into Java's own classes, which later JVMs allow only when told to. */
const OPENED = ['lang', 'util', 'util.regex', 'util.stream', 'math', 'text', 'time', 'io', 'net'].map(
  (name) => `--add-opens=java.base/java.${name}=ALL-UNNAMED`,
);

/** `engine` names the Groovy file beside this one that gives a closure from a source and variables to a result. */
export function askJvm(engine, snippets) {
  const folder = mkdtempSync(join(tmpdir(), 'rehearsal-compare-'));
  const [questions, answers] = [join(folder, 'questions.json'), join(folder, 'answers.json')];
  const engineFile = join(import.meta.dirname, `${engine}.groovy`);
  writeFileSync(questions, JSON.stringify({ engineFile, show: SHOW, variables: VARIABLES, snippets }));
  const classPath = [process.env.COMPARE_CLASSPATH ?? [], DEBIANS_JARS.filter(existsSync)]
    .flat()
    .join(delimiter);
  const JAVA_OPTS = ['-Duser.language=en', '-Duser.country=US', '-Dfile.encoding=UTF-8', ...OPENED].join(' ');
  const { error, stderr } = spawnSync(
    'groovy',
    ['-cp', classPath, join(import.meta.dirname, 'oracle.groovy'), questions, answers],
    {
      env: { ...process.env, JAVA_OPTS },
      encoding: 'utf8',
      stdio: ['ignore', 'ignore', 'pipe'],
      maxBuffer: 2 ** 28,
    },
  );
  const found = existsSync(answers) ? JSON.parse(readFileSync(answers, 'utf8')) : undefined;
  rmSync(folder, { recursive: true });
  if (!found) console.log(`Cannot run groovy: ${error?.message ?? stderr.slice(0, 2000)}`);
  return snippets.map((_snippet, index) => found?.[index] ?? undefined);
}

/** Gives a function that runs a snippet. Its result is shown after it has been through a variable. */
export async function loadOnJavaValues(interpreter, language) {
  const [ours, groovy] = await Promise.all([interpreter(language), interpreter('groovy')]);
  return ({ source, zone: timeZone }) => {
    const result = ours.value(source, VARIABLES, { timeZone, keepsTypes: true, rules: { runsOnJava: true } });
    return groovy.value(`${SHOW}\nshow(result)`, { result }, { timeZone });
  };
}
