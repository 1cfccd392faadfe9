// What scripts written for Nashorn or GraalJS expect of Java. The prelude calls it once, inside QuickJS.
// Classes and methods that change nothing in place are the host's, the same that Groovy has.
'use strict';

globalThis.$java = function ({ ask, pack, toData, S, BpmnError }) {
  const { keys, entries, values, assign, defineProperty, hasOwn, setPrototypeOf } = Object;
  const { stringify } = JSON;

  const DECISION_RESULT_METHODS =
    'getFirstResult getSingleResult getSingleEntry getResultList collectEntries';
  const DECISION_ROW_METHODS = 'getEntry getFirstEntry getSingleEntry getEntryMap';

  function extend(target, methods) {
    for (const name of keys(methods))
      defineProperty(target, name, { value: methods[name], writable: true, configurable: true });
    return target;
  }

  /** A date that comes from Java reads as ISO 8601 and has its whole year, as those of java.time do. */
  function fromJava(value) {
    if (!(value instanceof Date)) return value;
    return extend(value, { ...hostMethods('getYear'), toString: () => toData(value).iso });
  }

  function hostMethods(names) {
    const methodNamed = (name) =>
      function (...args) {
        return fromJava(ask('javaMethod', toData(this), name, args.map(pack)));
      };
    return Object.fromEntries(names.split(' ').map((name) => [name, methodNamed(name)]));
  }

  const sequenceMethods = {
    size() {
      return this.length;
    },
    isEmpty() {
      return this.length === 0;
    },
    contains(part) {
      return this.includes(part);
    },
  };

  extend(Array.prototype, {
    ...sequenceMethods,
    ...hostMethods('containsAll subList toArray elements'),
    ...hostMethods(DECISION_RESULT_METHODS),
    get(index) {
      return this[index];
    },
    add(...args) {
      this.splice(args.length > 1 ? args[0] : this.length, 0, args.at(-1));
      return true;
    },
    addAll(items) {
      items.forEach((item) => this.push(item));
      return items.length > 0;
    },
    append(item) {
      this.push(toData(item));
      return this;
    },
    clear() {
      this.length = 0;
    },
    remove(item) {
      if (typeof item === 'number') return this.splice(item, 1)[0];
      return this.includes(item) && this.splice(this.indexOf(item), 1).length > 0;
    },
  });
  extend(String.prototype, {
    ...sequenceMethods,
    ...hostMethods('equals equalsIgnoreCase compareTo matches isBlank'),
  });
  extend(Number.prototype, hostMethods('equals compareTo intValue longValue doubleValue'));
  extend(Boolean.prototype, hostMethods('equals booleanValue'));
  const shifts = ['Years', 'Months', 'Weeks', 'Days', 'Hours', 'Minutes', 'Seconds', ''].map(
    (unit) => `plus${unit} minus${unit}`,
  );
  extend(
    Date.prototype,
    hostMethods(
      `${shifts.join(' ')} before after isBefore isAfter compareTo format toDate toLocalDate getMonthValue getDayOfMonth getDayOfWeek`,
    ),
  );

  /** A variable's map may have been a Java map or a Spin node. Names that data often has, such as `size`, are left out. */
  const variableMap = extend(
    {},
    {
      ...hostMethods('hasProp fieldNames jsonPath'),
      get(key) {
        return hasOwn(this, key) ? this[key] : null;
      },
      getOrDefault(key, fallback) {
        return hasOwn(this, key) ? this[key] : fallback;
      },
      containsKey(key) {
        return hasOwn(this, key);
      },
      ...hostMethods(DECISION_ROW_METHODS),
      keySet() {
        return keys(this);
      },
      put(key, value) {
        const previous = hasOwn(this, key) ? this[key] : null;
        this[key] = value;
        return previous;
      },
      prop(name, ...value) {
        return value.length > 0 ? assign(this, { [name]: toData(value[0]) }) : S(this).prop(name);
      },
      toString() {
        return stringify(this);
      },
    },
  );

  const hashMap = extend(Object.create(variableMap), {
    size() {
      return keys(this).length;
    },
    isEmpty() {
      return keys(this).length === 0;
    },
    values() {
      return values(this);
    },
    remove(key) {
      const previous = hasOwn(this, key) ? this[key] : null;
      delete this[key];
      return previous;
    },
  });

  function ArrayList(items) {
    return Array.isArray(items) ? [...items] : [];
  }
  ArrayList.prototype = Array.prototype;

  function HashMap(other) {
    return setPrototypeOf(Object.fromEntries(entries(other ?? {})), hashMap);
  }

  function HashSet(items) {
    const set = [...new Set(ArrayList(items))];
    const add = (item) => !set.includes(item) && set.push(item) > 0;
    return extend(set, { add, addAll: (others) => others.map(add).includes(true) });
  }

  function available(name, given) {
    if (given !== undefined) return given;
    throw assign(new Error(`The Java class ${name} is not available`), { isUnsupported: true });
  }

  /** A class is missed only where it is used, as an import of it is harmless. */
  function hostClass(name) {
    return new Proxy(function () {}, {
      construct: (_, args) => Object(available(name, ask('javaNew', name, args.map(pack)))),
      get(_, key) {
        if (typeof key === 'symbol') return undefined;
        const statics = available(name, ask('javaClass', name));
        const member = statics[key];
        return typeof member === 'function' ? (...args) => fromJava(member(...args)) : member;
      },
    });
  }

  /** An error that knows its Java class, by which an error event can catch it. */
  function exceptionClass(className) {
    function JavaException(message, cause) {
      const rootCause = (message?.exception ?? cause?.exception)?.rootCause ?? className;
      return assign(new Error(message), { exception: { className, rootCause } });
    }
    JavaException.prototype = Error.prototype;
    return JavaException;
  }

  function javaType(name) {
    if (name.endsWith('.BpmnError')) return BpmnError;
    if (name === 'java.util.Date') return Date;
    if (/^java\.util\.(Array|Linked)List$/.test(name)) return ArrayList;
    if (/^java\.util\.(Linked)?HashMap$/.test(name)) return HashMap;
    if (/^java\.util\.(Linked)?HashSet$/.test(name)) return HashSet;
    return name.endsWith('Exception') ? exceptionClass(name) : hostClass(name);
  }

  /** Follows a dotted name as far as its class, which by custom starts with a capital. */
  function javaPackage(path) {
    const get = (_, name) => {
      if (typeof name === 'symbol') return undefined;
      const longer = path ? `${path}.${name}` : name;
      return /^[A-Z]/.test(name) ? javaType(longer) : javaPackage(longer);
    };
    return new Proxy({}, { get });
  }

  /** A run of the first edition replays without them. */
  function dropLaterMethods() {
    for (const name of DECISION_RESULT_METHODS.split(' ')) Reflect.deleteProperty(Array.prototype, name);
    for (const name of DECISION_ROW_METHODS.split(' ')) delete variableMap[name];
    delete BpmnError.prototype.addAdditionalData;
  }

  const copy = (items) => Array.from(items);
  return {
    asMap: (record) => setPrototypeOf(record, variableMap),
    dropLaterMethods,
    globals: {
      Java: { type: javaType, from: copy, to: copy },
      Packages: javaPackage(''),
      java: javaPackage('java'),
      org: javaPackage('org'),
    },
  };
};
