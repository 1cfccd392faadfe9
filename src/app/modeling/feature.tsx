import { contextPadModule } from '../../../custom-modules/context-pad/index.ts';
import { qualityModdle, rehearsalModdle } from '../../../custom-modules/moddle/index.ts';
import { paletteModule } from '../../../custom-modules/palette/index.ts';
import { propertiesModule } from '../../../custom-modules/properties/index.ts';
import { qualityModule } from '../../../custom-modules/quality/index.ts';
import { rendererModule } from '../../../custom-modules/renderer/index.ts';
import { rulesModule } from '../../../custom-modules/rules/index.ts';
import type { ModuleSettings } from '../../../custom-modules/settings.ts';
import { foreignCopyModule } from '../../../custom-modules/vendor/copying.ts';
import { localTimeZone, runSettingsOf } from '../run/run-settings.ts';
import { lazy } from '../ui/lazy.tsx';
import type { Workbench } from '../workbench.ts';
import { calleePicking } from './calling/calling-group.ts';
import { PROBLEMS_PANEL, watchProblems } from './problems/watch.ts';

const ProblemList = lazy(async () => (await import('./problems/problem-list.tsx')).ProblemList);

const EDITING = [
  paletteModule,
  contextPadModule,
  rulesModule,
  foreignCopyModule,
  propertiesModule,
  qualityModule,
];

export function install(workbench: Workbench): void {
  const { slots, options, library, preferences } = workbench;
  const settings: ModuleSettings = {
    taskTypes: options.taskTypes,
    timeZone: () => runSettingsOf(library).timeZone ?? localTimeZone(),
    runsAs: () => runSettingsOf(library).dialect,
    author: {
      get: () => preferences.get<string>('author', ''),
      set: (name) => preferences.set('author', name),
    },
  };
  slots.canvasExtensions.add(12, (canvas, dialect) => ({
    modules: [rendererModule, ...(canvas === 'modeler' ? [...EDITING, calleePicking(workbench)] : [])],
    moddleExtensions: { rehearsal: rehearsalModdle, quality: qualityModdle },
    config: { rehearsal: { ...settings, dialect } },
  }));

  const problems = watchProblems(workbench);
  slots.modelDrawer.add(10, {
    id: PROBLEMS_PANEL,
    label: 'Problems',
    count: () => problems.value?.filter(({ severity }) => severity !== 'hint').length ?? 0,
    Component: () => <ProblemList problems={problems.value} />,
  });
}
