/** By class, the exceptions that extend it directly. */
const CHILDREN: Record<string, string[]> = {
  'java.lang.Throwable': ['java.lang.Exception', 'java.lang.Error'],
  'java.lang.Error': ['java.lang.AssertionError', 'java.lang.StackOverflowError'],
  'java.lang.AssertionError': ['org.codehaus.groovy.runtime.powerassert.PowerAssertionError'],
  'java.lang.Exception': [
    'java.lang.RuntimeException',
    'java.lang.InterruptedException',
    'java.lang.ClassNotFoundException',
    'java.io.IOException',
    'java.net.URISyntaxException',
    'java.security.GeneralSecurityException',
    'java.sql.SQLException',
    'java.text.ParseException',
    'java.util.concurrent.TimeoutException',
    'org.xml.sax.SAXException',
  ],
  'java.lang.RuntimeException': [
    'java.lang.ArithmeticException',
    'java.lang.ClassCastException',
    'java.lang.IllegalArgumentException',
    'java.lang.IllegalStateException',
    'java.lang.IndexOutOfBoundsException',
    'java.lang.NullPointerException',
    'java.lang.SecurityException',
    'java.lang.UnsupportedOperationException',
    'java.time.DateTimeException',
    'java.util.ConcurrentModificationException',
    'java.util.EmptyStackException',
    'java.util.NoSuchElementException',
    'jakarta.el.ELException',
    'com.jayway.jsonpath.JsonPathException',
    'groovy.json.JsonException',
    'org.json.JSONException',
    'groovy.lang.GroovyRuntimeException',
    'org.activiti.engine.ActivitiException',
    'org.camunda.bpm.engine.ProcessEngineException',
    'org.camunda.spin.SpinRuntimeException',
    'org.flowable.common.engine.api.FlowableException',
  ],
  'java.lang.ClassCastException': ['org.codehaus.groovy.runtime.typehandling.GroovyCastException'],
  'java.lang.IllegalArgumentException': [
    'java.lang.NumberFormatException',
    'java.util.IllegalFormatException',
    'java.util.regex.PatternSyntaxException',
    'org.joda.time.IllegalFieldValueException',
    'org.joda.time.IllegalInstantException',
  ],
  'java.lang.IndexOutOfBoundsException': [
    'java.lang.ArrayIndexOutOfBoundsException',
    'java.lang.StringIndexOutOfBoundsException',
  ],
  'java.util.IllegalFormatException': [
    'java.util.DuplicateFormatFlagsException',
    'java.util.FormatFlagsConversionMismatchException',
    'java.util.IllegalFormatCodePointException',
    'java.util.IllegalFormatConversionException',
    'java.util.IllegalFormatFlagsException',
    'java.util.IllegalFormatPrecisionException',
    'java.util.IllegalFormatWidthException',
    'java.util.MissingFormatArgumentException',
    'java.util.MissingFormatWidthException',
    'java.util.UnknownFormatConversionException',
  ],
  'java.io.IOException': [
    'com.fasterxml.jackson.core.JacksonException',
    'java.io.FileNotFoundException',
    'java.io.UnsupportedEncodingException',
    'java.net.MalformedURLException',
    'java.net.SocketException',
    'java.net.SocketTimeoutException',
    'java.net.UnknownHostException',
  ],
  'java.net.SocketException': ['java.net.ConnectException'],
  'java.security.GeneralSecurityException': ['java.security.NoSuchAlgorithmException'],
  'java.time.DateTimeException': [
    'java.time.format.DateTimeParseException',
    'java.time.temporal.UnsupportedTemporalTypeException',
    'java.time.zone.ZoneRulesException',
  ],
  'com.fasterxml.jackson.core.JacksonException': ['com.fasterxml.jackson.core.JsonProcessingException'],
  'com.fasterxml.jackson.core.JsonProcessingException': [
    'com.fasterxml.jackson.core.JsonParseException',
    'com.fasterxml.jackson.databind.JsonMappingException',
  ],
  'com.fasterxml.jackson.core.JsonParseException': ['com.fasterxml.jackson.core.io.JsonEOFException'],
  'com.fasterxml.jackson.databind.JsonMappingException': [
    'com.fasterxml.jackson.databind.exc.MismatchedInputException',
  ],
  'com.fasterxml.jackson.databind.exc.MismatchedInputException': [
    'com.fasterxml.jackson.databind.exc.InvalidFormatException',
    'com.fasterxml.jackson.databind.exc.UnrecognizedPropertyException',
  ],
  'com.jayway.jsonpath.JsonPathException': ['com.jayway.jsonpath.InvalidPathException'],
  'com.jayway.jsonpath.InvalidPathException': ['com.jayway.jsonpath.PathNotFoundException'],
  'org.camunda.spin.SpinRuntimeException': [
    'org.camunda.spin.json.SpinJsonException',
    'org.camunda.spin.json.SpinJsonPathException',
    'org.camunda.spin.spi.SpinDataFormatException',
    'org.camunda.spin.xml.SpinXmlNodeException',
    'org.camunda.spin.xml.SpinXPathException',
  ],
  'org.camunda.spin.json.SpinJsonException': ['org.camunda.spin.json.SpinJsonPropertyException'],
  'org.camunda.spin.spi.SpinDataFormatException': [
    'org.camunda.spin.json.SpinJsonDataFormatException',
    'org.camunda.spin.xml.SpinXmlDataFormatException',
  ],
  'org.camunda.spin.xml.SpinXmlNodeException': [
    'org.camunda.spin.xml.SpinXmlAttributeException',
    'org.camunda.spin.xml.SpinXmlElementException',
  ],
  'org.camunda.spin.xml.SpinXmlElementException': [
    'org.camunda.spin.xml.SpinXmlElementImplementationException',
  ],
  'org.xml.sax.SAXException': ['org.xml.sax.SAXParseException'],
  'jakarta.el.ELException': ['jakarta.el.PropertyNotFoundException'],
  'groovy.lang.GroovyRuntimeException': [
    'groovy.lang.MissingMethodException',
    'org.codehaus.groovy.runtime.metaclass.MethodSelectionException',
    'groovy.lang.MissingPropertyException',
  ],
  'groovy.lang.MissingPropertyException': ['groovy.lang.ReadOnlyPropertyException'],
  'org.activiti.engine.ActivitiException': ['org.activiti.engine.delegate.BpmnError'],
  'org.camunda.bpm.engine.ProcessEngineException': [
    'org.camunda.bpm.engine.delegate.BpmnError',
    'org.camunda.bpm.engine.MismatchingMessageCorrelationException',
  ],
  'org.flowable.common.engine.api.FlowableException': [
    'org.flowable.common.engine.api.FlowableIllegalArgumentException',
    'org.flowable.engine.delegate.BpmnError',
  ],
};

export const THROWABLE = 'java.lang.Throwable';
export const RUNTIME_EXCEPTION = 'java.lang.RuntimeException';

/** The class that each exception extends. */
export const EXCEPTION_BASES: ReadonlyMap<string, string> = new Map(
  Object.entries(CHILDREN).flatMap(([base, children]) => children.map((child) => [child, base] as const)),
);

/** Nearest first. Empty for a class that is not known. */
export function basesOfException(className: string): string[] {
  const base = EXCEPTION_BASES.get(className);
  return base ? [base, ...basesOfException(base)] : [];
}
