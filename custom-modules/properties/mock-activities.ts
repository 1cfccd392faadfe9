import { isChosen, withChoice } from '../../src/app/mocking/chosen-activities.ts';
import type { Mock } from '../../src/model/mock.ts';
import type { BusinessObject } from '../moddle/types.ts';
import { flagEntry } from './entries.ts';
import type { PanelEntry } from './panel.ts';

/** What can be chosen in an ad-hoc sub-process: whatever no flow and no event leads to. */
function activitiesIn(subProcess: BusinessObject): BusinessObject[] {
  const elements = subProcess.get<BusinessObject[]>('flowElements');
  const targets = new Set(elements.map((element) => element.get<BusinessObject | undefined>('targetRef')));
  return elements.filter(
    (element) =>
      element.$instanceOf('bpmn:FlowNode') &&
      !element.$instanceOf('bpmn:BoundaryEvent') &&
      !element.get<boolean>('triggeredByEvent') &&
      !element.get<boolean>('isForCompensation') &&
      !targets.has(element),
  );
}

/** A checkbox for each activity that the mock of an ad-hoc sub-process can run. */
export function activityEntries(
  subProcess: BusinessObject,
  { result }: Mock,
  change: (changes: Mock) => void,
): PanelEntry[] {
  return activitiesIn(subProcess).map((activity) => {
    const { id = '' } = activity;
    return flagEntry({
      id: `mockActivity-${id}`,
      label: `Run ${activity.get('name') || id}`,
      value: String(isChosen(result, id)),
      write: (isOn) => change({ result: withChoice(result, id, isOn === 'true') }),
    });
  });
}
