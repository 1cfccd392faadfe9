import { leadingClassOf } from '../engine/exceptions.ts';
import type { ServiceCall, ServiceOutcome } from '../engine/runtime.ts';
import { BpmnError, CodeError } from '../languages/errors.ts';
import { readJson } from '../languages/json.ts';
import { isRecord, toText, type Value, type Variables } from '../languages/values.ts';
import { headersAsText, runHttpHandler } from './http-handlers.ts';

/** Flowable's client wraps whatever goes wrong in one of these. */
const CLIENT_EXCEPTION = 'org.flowable.common.engine.api.FlowableException';

const isOn = (field: Value = null): boolean => toText(field).trim().toLowerCase() === 'true';
const prefixOf = ({ node }: ServiceCall, { resultVariablePrefix }: Variables): string =>
  toText(resultVariablePrefix || node.id);

/** A list such as `404, 5XX`. */
function lists(codes: Value = null, status: number): boolean {
  const listed = toText(codes)
    .toUpperCase()
    .split(/\s*,\s*/)
    .map((code) => code.trim());
  return listed.includes(String(status)) || listed.includes(`${Math.floor(status / 100)}XX`);
}

function bodyAsJson(body: Value): Value {
  if (typeof body !== 'string') return body;
  return body.trim() ? readJson(body) : null;
}

function saveRequest(call: ServiceCall, request: Variables): void {
  const secureHeaders = request.requestSecureHeaders ?? null;
  const saved: Record<string, Value | undefined> = {
    RequestMethod: request.requestMethod,
    RequestUrl: request.requestUrl,
    RequestHeaders: request.requestHeaders,
    RequestSecureHeaders: secureHeaders && toText(secureHeaders).replaceAll(/:.*/g, ': *****'),
    RequestBody: request.requestBody,
    RequestBodyEncoding: request.requestBodyEncoding,
    RequestTimeout: Number(request.requestTimeout ?? 0),
    DisallowRedirects: isOn(request.disallowRedirects),
    FailStatusCodes: request.failStatusCodes,
    HandleStatusCodes: request.handleStatusCodes,
    IgnoreException: isOn(request.ignoreException),
    SaveRequestVariables: true,
    SaveResponseParameters: isOn(request.saveResponseParameters),
  };
  for (const [name, value] of Object.entries(saved))
    call.context.set(prefixOf(call, request) + name, value ?? null);
}

/** An answer with a numeric `statusCode` is the whole response. Any other is the body of one with the status 200. */
function saveResponse(call: ServiceCall, request: Variables, answer: Value): void {
  const isWhole = isRecord(answer) && typeof answer.statusCode === 'number';
  const response: Variables = { statusCode: 200, ...(isWhole ? answer : { body: answer }) };
  // A handler reads the body as the text that came.
  if (call.implementation.handlers?.response) response.body &&= toText(response.body);
  runHttpHandler(call, 'response', response);
  const { statusCode, body = null, headers, reason = null, isBodyHandled } = response;
  const status = Number(statusCode);
  const prefix = prefixOf(call, request);
  const save = (name: string, value: Value): void =>
    isOn(request.saveResponseParametersTransient)
      ? call.context.engine?.setTransient(name, value, false)
      : call.context.set(name, value);
  if (isOn(request.saveResponseParameters)) {
    save(`${prefix}ResponseProtocol`, 'HTTP/1.1');
    save(`${prefix}ResponseStatusCode`, status);
    save(`${prefix}ResponseReason`, reason ?? (status === 200 ? 'OK' : null));
    save(`${prefix}ResponseHeaders`, headersAsText(headers));
  }
  if (!isBodyHandled)
    save(
      toText(request.responseVariableName || `${prefix}ResponseBody`),
      isOn(request.saveResponseVariableAsJson) ? bodyAsJson(body) : body,
    );
  if (status < (isOn(request.disallowRedirects) ? 300 : 400)) return;
  if (lists(request.handleStatusCodes, status)) throw new BpmnError(`HTTP${status}`);
  if (lists(request.failStatusCodes, status)) throw new CodeError('runtime', `HTTP${status}`);
}

/** Does to the variables what Flowable's HTTP task does round its request, which `work` stands for. */
export function performHttpTask(
  call: ServiceCall,
  request: Variables,
  work: () => ServiceOutcome,
): ServiceOutcome {
  if (isOn(request.saveRequestVariables)) saveRequest(call, request);
  runHttpHandler(call, 'request', request);
  try {
    const outcome = work();
    if (outcome.result !== undefined) saveResponse(call, request, outcome.result);
    return outcome;
  } catch (error) {
    if (!(error instanceof CodeError)) throw error;
    error.exception ??= { className: CLIENT_EXCEPTION, rootCause: leadingClassOf(error) ?? CLIENT_EXCEPTION };
    if (!isOn(request.ignoreException)) throw error;
    call.context.set(`${prefixOf(call, request)}ErrorMessage`, error.message);
    return {};
  }
}
