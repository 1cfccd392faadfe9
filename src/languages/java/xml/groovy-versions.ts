/** Groovy 2 has XmlSlurper and XmlParser in the first, Groovy 4 in the second, and Groovy 3 in both. */
export const GROOVY_PACKAGES = ['groovy.util', 'groovy.xml'];

/** Of XML with no text, these give null since Groovy 2.5. */
export const NUMBER_CONVERSIONS = [
  'toInteger',
  'toLong',
  'toFloat',
  'toDouble',
  'toBigDecimal',
  'toBigInteger',
];
