import ColorPickerModule from 'bpmn-js-color-picker';
import { CreateAppendAnythingModule } from 'bpmn-js-create-append-anything';
import {
  BpmnPropertiesPanelModule,
  BpmnPropertiesProviderModule,
  CamundaPlatformPropertiesProviderModule,
  ZeebePropertiesProviderModule,
} from 'bpmn-js-properties-panel';
import CamundaPlatformBehaviors from 'camunda-bpmn-js-behaviors/lib/camunda-platform';
import camundaModdle from 'camunda-bpmn-moddle/resources/camunda.json';
import MinimapModule from 'diagram-js-minimap';
import type { Dialect } from '../../model/dialects.ts';
import type { CanvasSetup } from '../slots.ts';
import { poollessProcessesModule } from './poolless-processes.ts';
import { undrawnLanesModule } from './undrawn-lanes.ts';
import 'bpmn-js/dist/assets/diagram-js.css';
import 'bpmn-js/dist/assets/bpmn-js.css';
import 'bpmn-js/dist/assets/bpmn-font/css/bpmn.css';
import '@bpmn-io/properties-panel/dist/assets/properties-panel.css';
import 'diagram-js-minimap/assets/diagram-js-minimap.css';
import 'bpmn-js-color-picker/colors/color-picker.css';
import './diagram.css';

export const EDITING: CanvasSetup = {
  modules: [
    BpmnPropertiesPanelModule,
    BpmnPropertiesProviderModule,
    CreateAppendAnythingModule,
    ColorPickerModule,
    MinimapModule,
    poollessProcessesModule,
    undrawnLanesModule,
  ],
};

/** Camunda 7's and Camunda 8's descriptors cannot be loaded together, so each modeler has one. */
export async function vendorSetup(dialect: Dialect): Promise<CanvasSetup> {
  if (dialect === 'activiti' || dialect === 'flowable' || dialect === 'spiff') {
    // With no descriptor of Camunda's, nothing of Camunda's can get into such a file.
    return {
      modules: [(await import('../../../custom-modules/vendor-properties/index.ts')).vendorPropertiesModule],
    };
  }
  if (dialect !== 'camunda8') {
    return {
      modules: [CamundaPlatformPropertiesProviderModule, CamundaPlatformBehaviors],
      moddleExtensions: { camunda: camundaModdle },
    };
  }
  const [behaviors, moddle] = await Promise.all([
    import('camunda-bpmn-js-behaviors/lib/camunda-cloud'),
    import('zeebe-bpmn-moddle/resources/zeebe.json'),
  ]);
  return {
    modules: [ZeebePropertiesProviderModule, behaviors.default],
    moddleExtensions: { zeebe: moddle.default },
  };
}
