import { fields } from '../../../services/testing/service-models.ts';
import { bpmn, nodes, path } from '../../testing/models.ts';

const MAIL = fields({
  from: 'desk@example.org',
  to: '${customer}, audit@example.org',
  subject: 'Claim of ${amount}',
  text: 'We will pay ${amount} soon.',
});

/** A review, a called check, a mail and a payment. `booking` is a job, which fails at `book` for want of `ledger`. */
export const claimModel = (dueDate = 'P2D') =>
  bpmn(
    `<userTask id="review" name="Review \${amount}" camunda:candidateUsers="ann,bo" camunda:candidateGroups="claims"
      camunda:priority="80" camunda:dueDate="${dueDate}" camunda:followUpDate="2040-05-01T08:00:00Z">
      <extensionElements><camunda:inputOutput>
        <camunda:inputParameter name="limit">\${amount * 2}</camunda:inputParameter>
      </camunda:inputOutput></extensionElements>
    </userTask>
    <callActivity id="check" calledElement="audit">
      <extensionElements><camunda:in source="amount" target="sum"/></extensionElements>
    </callActivity>
    <serviceTask id="tell" camunda:type="mail"><extensionElements>${MAIL}</extensionElements></serviceTask>
    <serviceTask id="pay" camunda:class="org.example.Pay">
      <extensionElements>${fields({ sum: '${amount}', currency: 'EUR' })}</extensionElements>
    </serviceTask>
    <task id="booking" camunda:asyncBefore="true"/>
    <serviceTask id="book" camunda:expression="\${ledger}"/>
    ${path('review check tell pay booking book')}`.replaceAll('activiti:', 'camunda:'),
    `<process id="audit">${nodes('userTask', 'sign')}</process>`,
  );

const CLAIM = { amount: 900, customer: 'cy@example.org' };

export const START = { start: 'p', variables: { ...CLAIM, ledger: 'A' } };
export const START_WITHOUT_LEDGER = { start: 'p', variables: CLAIM };
