import { Braces, Cog, FileCode, ListOrdered } from 'lucide-preact';
import { lazy } from '../ui/lazy.tsx';
import type { Workbench } from '../workbench.ts';
import { codePanelModule } from './panel/panel-module.tsx';

const Editor = lazy(async () => (await import('./text-editor.tsx')).TextEditor);
const templates = () => import('./templates.ts');

const TEXT_DOCUMENTS = [
  {
    kind: 'service',
    icon: Cog,
    label: 'Service',
    fileName: 'myService.service.js',
    text: async () => (await templates()).serviceStub(),
  },
  {
    kind: 'javascript',
    icon: FileCode,
    label: 'JavaScript functions',
    fileName: 'functions.js',
    text: async () => (await templates()).JAVASCRIPT,
  },
  {
    kind: 'python',
    icon: FileCode,
    label: 'Python functions',
    fileName: 'functions.py',
    text: async () => (await templates()).PYTHON,
  },
  {
    kind: 'groovy',
    icon: FileCode,
    label: 'Groovy class',
    fileName: 'Pricing.groovy',
    text: async () => (await templates()).GROOVY,
  },
  {
    kind: 'freemarker',
    icon: FileCode,
    label: 'FreeMarker template',
    fileName: 'template.ftl',
    text: async () => (await templates()).FREEMARKER,
  },
  {
    kind: 'pipeline',
    icon: ListOrdered,
    label: 'Pipeline',
    fileName: 'pipeline.yaml',
    text: async () => (await templates()).PIPELINE,
  },
  {
    kind: 'data',
    icon: Braces,
    label: 'JSON data',
    fileName: 'data.json',
    text: async () => (await templates()).DATA,
  },
] as const;

export function install(workbench: Workbench): void {
  const { slots } = workbench;
  slots.canvasExtensions.add(40, (canvas) =>
    canvas === 'modeler' ? { modules: [codePanelModule(workbench)] } : {},
  );
  for (const { kind, ...template } of TEXT_DOCUMENTS) {
    slots.documentTypes.add(50, { kind, icon: template.icon, Editor });
    slots.templates.add(50, template);
  }
}
