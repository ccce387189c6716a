import { createRequire as __cr } from 'node:module'; const require = __cr(import.meta.url);
import {
  didYouMean,
  nearest
} from "./chunk-PIHN5QRV.js";
import {
  Tokenizer
} from "./chunk-NC7USBA3.js";
import {
  decodeLeniently,
  isExternalUrl,
  splitUrl
} from "./chunk-THG32BEG.js";
import {
  hashOf
} from "./chunk-7BF6PTXP.js";
import {
  memoize
} from "./chunk-V3YDBOGZ.js";
import {
  lineAt,
  parseTree
} from "./chunk-TRESDJY2.js";
import {
  extensionOf,
  joinPath,
  leavesRoot,
  parentOf,
  pathWithin
} from "./chunk-VXVBOOZK.js";
import {
  messageOf
} from "./chunk-XDSBTOFS.js";
import {
  isJsonObject
} from "./chunk-XOCJGO7E.js";
import {
  DiagnosticError,
  error,
  warning
} from "./chunk-RT4AM5FN.js";
import {
  __commonJS,
  __require,
  __toESM
} from "./chunk-V4RWK56N.js";

// ../../../work/main/node_modules/nunjucks/src/lib.js
var require_lib = __commonJS({
  "../../../work/main/node_modules/nunjucks/src/lib.js"(exports, module) {
    "use strict";
    var ArrayProto = Array.prototype;
    var ObjProto = Object.prototype;
    var escapeMap = {
      "&": "&amp;",
      '"': "&quot;",
      "'": "&#39;",
      "<": "&lt;",
      ">": "&gt;",
      "\\": "&#92;"
    };
    var escapeRegex = /[&"'<>\\]/g;
    var _exports = module.exports = {};
    function hasOwnProp(obj, k) {
      return ObjProto.hasOwnProperty.call(obj, k);
    }
    _exports.hasOwnProp = hasOwnProp;
    function lookupEscape(ch) {
      return escapeMap[ch];
    }
    function _prettifyError(path, withInternals, err) {
      if (!err.Update) {
        err = new _exports.TemplateError(err);
      }
      err.Update(path);
      if (!withInternals) {
        var old = err;
        err = new Error(old.message);
        err.name = old.name;
      }
      return err;
    }
    _exports._prettifyError = _prettifyError;
    function TemplateError(message, lineno, colno) {
      var err;
      var cause;
      if (message instanceof Error) {
        cause = message;
        message = cause.name + ": " + cause.message;
      }
      if (Object.setPrototypeOf) {
        err = new Error(message);
        Object.setPrototypeOf(err, TemplateError.prototype);
      } else {
        err = this;
        Object.defineProperty(err, "message", {
          enumerable: false,
          writable: true,
          value: message
        });
      }
      Object.defineProperty(err, "name", {
        value: "Template render error"
      });
      if (Error.captureStackTrace) {
        Error.captureStackTrace(err, this.constructor);
      }
      var getStack;
      if (cause) {
        var stackDescriptor = Object.getOwnPropertyDescriptor(cause, "stack");
        getStack = stackDescriptor && (stackDescriptor.get || function() {
          return stackDescriptor.value;
        });
        if (!getStack) {
          getStack = function getStack2() {
            return cause.stack;
          };
        }
      } else {
        var stack = new Error(message).stack;
        getStack = function getStack2() {
          return stack;
        };
      }
      Object.defineProperty(err, "stack", {
        get: function get() {
          return getStack.call(err);
        }
      });
      Object.defineProperty(err, "cause", {
        value: cause
      });
      err.lineno = lineno;
      err.colno = colno;
      err.firstUpdate = true;
      err.Update = function Update(path) {
        var msg = "(" + (path || "unknown path") + ")";
        if (this.firstUpdate) {
          if (this.lineno && this.colno) {
            msg += " [Line " + this.lineno + ", Column " + this.colno + "]";
          } else if (this.lineno) {
            msg += " [Line " + this.lineno + "]";
          }
        }
        msg += "\n ";
        if (this.firstUpdate) {
          msg += " ";
        }
        this.message = msg + (this.message || "");
        this.firstUpdate = false;
        return this;
      };
      return err;
    }
    if (Object.setPrototypeOf) {
      Object.setPrototypeOf(TemplateError.prototype, Error.prototype);
    } else {
      TemplateError.prototype = Object.create(Error.prototype, {
        constructor: {
          value: TemplateError
        }
      });
    }
    _exports.TemplateError = TemplateError;
    function escape(val) {
      return val.replace(escapeRegex, lookupEscape);
    }
    _exports.escape = escape;
    function isFunction(obj) {
      return ObjProto.toString.call(obj) === "[object Function]";
    }
    _exports.isFunction = isFunction;
    function isArray(obj) {
      return ObjProto.toString.call(obj) === "[object Array]";
    }
    _exports.isArray = isArray;
    function isString(obj) {
      return ObjProto.toString.call(obj) === "[object String]";
    }
    _exports.isString = isString;
    function isObject(obj) {
      return ObjProto.toString.call(obj) === "[object Object]";
    }
    _exports.isObject = isObject;
    function _prepareAttributeParts(attr) {
      if (!attr) {
        return [];
      }
      if (typeof attr === "string") {
        return attr.split(".");
      }
      return [attr];
    }
    function getAttrGetter(attribute) {
      var parts = _prepareAttributeParts(attribute);
      return function attrGetter(item) {
        var _item = item;
        for (var i = 0; i < parts.length; i++) {
          var part = parts[i];
          if (hasOwnProp(_item, part)) {
            _item = _item[part];
          } else {
            return void 0;
          }
        }
        return _item;
      };
    }
    _exports.getAttrGetter = getAttrGetter;
    function groupBy(obj, val, throwOnUndefined) {
      var result = {};
      var iterator = isFunction(val) ? val : getAttrGetter(val);
      for (var i = 0; i < obj.length; i++) {
        var value = obj[i];
        var key = iterator(value, i);
        if (key === void 0 && throwOnUndefined === true) {
          throw new TypeError('groupby: attribute "' + val + '" resolved to undefined');
        }
        (result[key] || (result[key] = [])).push(value);
      }
      return result;
    }
    _exports.groupBy = groupBy;
    function toArray(obj) {
      return Array.prototype.slice.call(obj);
    }
    _exports.toArray = toArray;
    function without(array) {
      var result = [];
      if (!array) {
        return result;
      }
      var length = array.length;
      var contains = toArray(arguments).slice(1);
      var index = -1;
      while (++index < length) {
        if (indexOf(contains, array[index]) === -1) {
          result.push(array[index]);
        }
      }
      return result;
    }
    _exports.without = without;
    function repeat(char_, n) {
      var str = "";
      for (var i = 0; i < n; i++) {
        str += char_;
      }
      return str;
    }
    _exports.repeat = repeat;
    function each(obj, func, context) {
      if (obj == null) {
        return;
      }
      if (ArrayProto.forEach && obj.forEach === ArrayProto.forEach) {
        obj.forEach(func, context);
      } else if (obj.length === +obj.length) {
        for (var i = 0, l = obj.length; i < l; i++) {
          func.call(context, obj[i], i, obj);
        }
      }
    }
    _exports.each = each;
    function map(obj, func) {
      var results = [];
      if (obj == null) {
        return results;
      }
      if (ArrayProto.map && obj.map === ArrayProto.map) {
        return obj.map(func);
      }
      for (var i = 0; i < obj.length; i++) {
        results[results.length] = func(obj[i], i);
      }
      if (obj.length === +obj.length) {
        results.length = obj.length;
      }
      return results;
    }
    _exports.map = map;
    function asyncIter(arr, iter, cb) {
      var i = -1;
      function next() {
        i++;
        if (i < arr.length) {
          iter(arr[i], i, next, cb);
        } else {
          cb();
        }
      }
      next();
    }
    _exports.asyncIter = asyncIter;
    function asyncFor(obj, iter, cb) {
      var keys = keys_(obj || {});
      var len = keys.length;
      var i = -1;
      function next() {
        i++;
        var k = keys[i];
        if (i < len) {
          iter(k, obj[k], i, len, next);
        } else {
          cb();
        }
      }
      next();
    }
    _exports.asyncFor = asyncFor;
    function indexOf(arr, searchElement, fromIndex) {
      return Array.prototype.indexOf.call(arr || [], searchElement, fromIndex);
    }
    _exports.indexOf = indexOf;
    function keys_(obj) {
      var arr = [];
      for (var k in obj) {
        if (hasOwnProp(obj, k)) {
          arr.push(k);
        }
      }
      return arr;
    }
    _exports.keys = keys_;
    function _entries(obj) {
      return keys_(obj).map(function(k) {
        return [k, obj[k]];
      });
    }
    _exports._entries = _entries;
    function _values(obj) {
      return keys_(obj).map(function(k) {
        return obj[k];
      });
    }
    _exports._values = _values;
    function extend(obj1, obj2) {
      obj1 = obj1 || {};
      keys_(obj2).forEach(function(k) {
        obj1[k] = obj2[k];
      });
      return obj1;
    }
    _exports._assign = _exports.extend = extend;
    function inOperator(key, val) {
      if (isArray(val) || isString(val)) {
        return val.indexOf(key) !== -1;
      } else if (isObject(val)) {
        return key in val;
      }
      throw new Error('Cannot use "in" operator to search for "' + key + '" in unexpected types.');
    }
    _exports.inOperator = inOperator;
  }
});

// ../../../work/main/node_modules/asap/raw.js
var require_raw = __commonJS({
  "../../../work/main/node_modules/asap/raw.js"(exports, module) {
    "use strict";
    var domain;
    var hasSetImmediate = typeof setImmediate === "function";
    module.exports = rawAsap;
    function rawAsap(task) {
      if (!queue.length) {
        requestFlush();
        flushing = true;
      }
      queue[queue.length] = task;
    }
    var queue = [];
    var flushing = false;
    var index = 0;
    var capacity = 1024;
    function flush() {
      while (index < queue.length) {
        var currentIndex = index;
        index = index + 1;
        queue[currentIndex].call();
        if (index > capacity) {
          for (var scan = 0, newLength = queue.length - index; scan < newLength; scan++) {
            queue[scan] = queue[scan + index];
          }
          queue.length -= index;
          index = 0;
        }
      }
      queue.length = 0;
      index = 0;
      flushing = false;
    }
    rawAsap.requestFlush = requestFlush;
    function requestFlush() {
      var parentDomain = process.domain;
      if (parentDomain) {
        if (!domain) {
          domain = __require("domain");
        }
        domain.active = process.domain = null;
      }
      if (flushing && hasSetImmediate) {
        setImmediate(flush);
      } else {
        process.nextTick(flush);
      }
      if (parentDomain) {
        domain.active = process.domain = parentDomain;
      }
    }
  }
});

// ../../../work/main/node_modules/asap/asap.js
var require_asap = __commonJS({
  "../../../work/main/node_modules/asap/asap.js"(exports, module) {
    "use strict";
    var rawAsap = require_raw();
    var freeTasks = [];
    module.exports = asap;
    function asap(task) {
      var rawTask;
      if (freeTasks.length) {
        rawTask = freeTasks.pop();
      } else {
        rawTask = new RawTask();
      }
      rawTask.task = task;
      rawTask.domain = process.domain;
      rawAsap(rawTask);
    }
    function RawTask() {
      this.task = null;
      this.domain = null;
    }
    RawTask.prototype.call = function() {
      if (this.domain) {
        this.domain.enter();
      }
      var threw = true;
      try {
        this.task.call();
        threw = false;
        if (this.domain) {
          this.domain.exit();
        }
      } finally {
        if (threw) {
          rawAsap.requestFlush();
        }
        this.task = null;
        this.domain = null;
        freeTasks.push(this);
      }
    };
  }
});

// ../../../work/main/node_modules/a-sync-waterfall/index.js
var require_a_sync_waterfall = __commonJS({
  "../../../work/main/node_modules/a-sync-waterfall/index.js"(exports, module) {
    (function(globals) {
      "use strict";
      var executeSync = function() {
        var args = Array.prototype.slice.call(arguments);
        if (typeof args[0] === "function") {
          args[0].apply(null, args.splice(1));
        }
      };
      var executeAsync = function(fn) {
        if (typeof setImmediate === "function") {
          setImmediate(fn);
        } else if (typeof process !== "undefined" && process.nextTick) {
          process.nextTick(fn);
        } else {
          setTimeout(fn, 0);
        }
      };
      var makeIterator = function(tasks) {
        var makeCallback = function(index) {
          var fn = function() {
            if (tasks.length) {
              tasks[index].apply(null, arguments);
            }
            return fn.next();
          };
          fn.next = function() {
            return index < tasks.length - 1 ? makeCallback(index + 1) : null;
          };
          return fn;
        };
        return makeCallback(0);
      };
      var _isArray = Array.isArray || function(maybeArray) {
        return Object.prototype.toString.call(maybeArray) === "[object Array]";
      };
      var waterfall = function(tasks, callback, forceAsync) {
        var nextTick = forceAsync ? executeAsync : executeSync;
        callback = callback || function() {
        };
        if (!_isArray(tasks)) {
          var err = new Error("First argument to waterfall must be an array of functions");
          return callback(err);
        }
        if (!tasks.length) {
          return callback();
        }
        var wrapIterator = function(iterator) {
          return function(err2) {
            if (err2) {
              callback.apply(null, arguments);
              callback = function() {
              };
            } else {
              var args = Array.prototype.slice.call(arguments, 1);
              var next = iterator.next();
              if (next) {
                args.push(wrapIterator(next));
              } else {
                args.push(callback);
              }
              nextTick(function() {
                iterator.apply(null, args);
              });
            }
          };
        };
        wrapIterator(makeIterator(tasks))();
      };
      if (typeof define !== "undefined" && define.amd) {
        define([], function() {
          return waterfall;
        });
      } else if (typeof module !== "undefined" && module.exports) {
        module.exports = waterfall;
      } else {
        globals.waterfall = waterfall;
      }
    })(exports);
  }
});

// ../../../work/main/node_modules/nunjucks/src/lexer.js
var require_lexer = __commonJS({
  "../../../work/main/node_modules/nunjucks/src/lexer.js"(exports, module) {
    "use strict";
    var lib = require_lib();
    var whitespaceChars = " \n	\r\xA0";
    var delimChars = "()[]{}%*-+~/#,:|.<>=!";
    var intChars = "0123456789";
    var BLOCK_START = "{%";
    var BLOCK_END = "%}";
    var VARIABLE_START = "{{";
    var VARIABLE_END = "}}";
    var COMMENT_START = "{#";
    var COMMENT_END = "#}";
    var TOKEN_STRING = "string";
    var TOKEN_WHITESPACE = "whitespace";
    var TOKEN_DATA = "data";
    var TOKEN_BLOCK_START = "block-start";
    var TOKEN_BLOCK_END = "block-end";
    var TOKEN_VARIABLE_START = "variable-start";
    var TOKEN_VARIABLE_END = "variable-end";
    var TOKEN_COMMENT = "comment";
    var TOKEN_LEFT_PAREN = "left-paren";
    var TOKEN_RIGHT_PAREN = "right-paren";
    var TOKEN_LEFT_BRACKET = "left-bracket";
    var TOKEN_RIGHT_BRACKET = "right-bracket";
    var TOKEN_LEFT_CURLY = "left-curly";
    var TOKEN_RIGHT_CURLY = "right-curly";
    var TOKEN_OPERATOR = "operator";
    var TOKEN_COMMA = "comma";
    var TOKEN_COLON = "colon";
    var TOKEN_TILDE = "tilde";
    var TOKEN_PIPE = "pipe";
    var TOKEN_INT = "int";
    var TOKEN_FLOAT = "float";
    var TOKEN_BOOLEAN = "boolean";
    var TOKEN_NONE = "none";
    var TOKEN_SYMBOL = "symbol";
    var TOKEN_SPECIAL = "special";
    var TOKEN_REGEX = "regex";
    function token(type, value, lineno, colno) {
      return {
        type,
        value,
        lineno,
        colno
      };
    }
    var Tokenizer2 = /* @__PURE__ */ (function() {
      function Tokenizer3(str, opts) {
        this.str = str;
        this.index = 0;
        this.len = str.length;
        this.lineno = 0;
        this.colno = 0;
        this.in_code = false;
        opts = opts || {};
        var tags = opts.tags || {};
        this.tags = {
          BLOCK_START: tags.blockStart || BLOCK_START,
          BLOCK_END: tags.blockEnd || BLOCK_END,
          VARIABLE_START: tags.variableStart || VARIABLE_START,
          VARIABLE_END: tags.variableEnd || VARIABLE_END,
          COMMENT_START: tags.commentStart || COMMENT_START,
          COMMENT_END: tags.commentEnd || COMMENT_END
        };
        this.trimBlocks = !!opts.trimBlocks;
        this.lstripBlocks = !!opts.lstripBlocks;
      }
      var _proto = Tokenizer3.prototype;
      _proto.nextToken = function nextToken() {
        var lineno = this.lineno;
        var colno = this.colno;
        var tok;
        if (this.in_code) {
          var cur = this.current();
          if (this.isFinished()) {
            return null;
          } else if (cur === '"' || cur === "'") {
            return token(TOKEN_STRING, this._parseString(cur), lineno, colno);
          } else if (tok = this._extract(whitespaceChars)) {
            return token(TOKEN_WHITESPACE, tok, lineno, colno);
          } else if ((tok = this._extractString(this.tags.BLOCK_END)) || (tok = this._extractString("-" + this.tags.BLOCK_END))) {
            this.in_code = false;
            if (this.trimBlocks) {
              cur = this.current();
              if (cur === "\n") {
                this.forward();
              } else if (cur === "\r") {
                this.forward();
                cur = this.current();
                if (cur === "\n") {
                  this.forward();
                } else {
                  this.back();
                }
              }
            }
            return token(TOKEN_BLOCK_END, tok, lineno, colno);
          } else if ((tok = this._extractString(this.tags.VARIABLE_END)) || (tok = this._extractString("-" + this.tags.VARIABLE_END))) {
            this.in_code = false;
            return token(TOKEN_VARIABLE_END, tok, lineno, colno);
          } else if (cur === "r" && this.str.charAt(this.index + 1) === "/") {
            this.forwardN(2);
            var regexBody = "";
            while (!this.isFinished()) {
              if (this.current() === "/" && this.previous() !== "\\") {
                this.forward();
                break;
              } else {
                regexBody += this.current();
                this.forward();
              }
            }
            var POSSIBLE_FLAGS = ["g", "i", "m", "y"];
            var regexFlags = "";
            while (!this.isFinished()) {
              var isCurrentAFlag = POSSIBLE_FLAGS.indexOf(this.current()) !== -1;
              if (isCurrentAFlag) {
                regexFlags += this.current();
                this.forward();
              } else {
                break;
              }
            }
            return token(TOKEN_REGEX, {
              body: regexBody,
              flags: regexFlags
            }, lineno, colno);
          } else if (delimChars.indexOf(cur) !== -1) {
            this.forward();
            var complexOps = ["==", "===", "!=", "!==", "<=", ">=", "//", "**"];
            var curComplex = cur + this.current();
            var type;
            if (lib.indexOf(complexOps, curComplex) !== -1) {
              this.forward();
              cur = curComplex;
              if (lib.indexOf(complexOps, curComplex + this.current()) !== -1) {
                cur = curComplex + this.current();
                this.forward();
              }
            }
            switch (cur) {
              case "(":
                type = TOKEN_LEFT_PAREN;
                break;
              case ")":
                type = TOKEN_RIGHT_PAREN;
                break;
              case "[":
                type = TOKEN_LEFT_BRACKET;
                break;
              case "]":
                type = TOKEN_RIGHT_BRACKET;
                break;
              case "{":
                type = TOKEN_LEFT_CURLY;
                break;
              case "}":
                type = TOKEN_RIGHT_CURLY;
                break;
              case ",":
                type = TOKEN_COMMA;
                break;
              case ":":
                type = TOKEN_COLON;
                break;
              case "~":
                type = TOKEN_TILDE;
                break;
              case "|":
                type = TOKEN_PIPE;
                break;
              default:
                type = TOKEN_OPERATOR;
            }
            return token(type, cur, lineno, colno);
          } else {
            tok = this._extractUntil(whitespaceChars + delimChars);
            if (tok.match(/^[-+]?[0-9]+$/)) {
              if (this.current() === ".") {
                this.forward();
                var dec = this._extract(intChars);
                return token(TOKEN_FLOAT, tok + "." + dec, lineno, colno);
              } else {
                return token(TOKEN_INT, tok, lineno, colno);
              }
            } else if (tok.match(/^(true|false)$/)) {
              return token(TOKEN_BOOLEAN, tok, lineno, colno);
            } else if (tok === "none") {
              return token(TOKEN_NONE, tok, lineno, colno);
            } else if (tok === "null") {
              return token(TOKEN_NONE, tok, lineno, colno);
            } else if (tok) {
              return token(TOKEN_SYMBOL, tok, lineno, colno);
            } else {
              throw new Error("Unexpected value while parsing: " + tok);
            }
          }
        } else {
          var beginChars = this.tags.BLOCK_START.charAt(0) + this.tags.VARIABLE_START.charAt(0) + this.tags.COMMENT_START.charAt(0) + this.tags.COMMENT_END.charAt(0);
          if (this.isFinished()) {
            return null;
          } else if ((tok = this._extractString(this.tags.BLOCK_START + "-")) || (tok = this._extractString(this.tags.BLOCK_START))) {
            this.in_code = true;
            return token(TOKEN_BLOCK_START, tok, lineno, colno);
          } else if ((tok = this._extractString(this.tags.VARIABLE_START + "-")) || (tok = this._extractString(this.tags.VARIABLE_START))) {
            this.in_code = true;
            return token(TOKEN_VARIABLE_START, tok, lineno, colno);
          } else {
            tok = "";
            var data;
            var inComment = false;
            if (this._matches(this.tags.COMMENT_START)) {
              inComment = true;
              tok = this._extractString(this.tags.COMMENT_START);
            }
            while ((data = this._extractUntil(beginChars)) !== null) {
              tok += data;
              if ((this._matches(this.tags.BLOCK_START) || this._matches(this.tags.VARIABLE_START) || this._matches(this.tags.COMMENT_START)) && !inComment) {
                if (this.lstripBlocks && this._matches(this.tags.BLOCK_START) && this.colno > 0 && this.colno <= tok.length) {
                  var lastLine = tok.slice(-this.colno);
                  if (/^\s+$/.test(lastLine)) {
                    tok = tok.slice(0, -this.colno);
                    if (!tok.length) {
                      return this.nextToken();
                    }
                  }
                }
                break;
              } else if (this._matches(this.tags.COMMENT_END)) {
                if (!inComment) {
                  throw new Error("unexpected end of comment");
                }
                tok += this._extractString(this.tags.COMMENT_END);
                break;
              } else {
                tok += this.current();
                this.forward();
              }
            }
            if (data === null && inComment) {
              throw new Error("expected end of comment, got end of file");
            }
            return token(inComment ? TOKEN_COMMENT : TOKEN_DATA, tok, lineno, colno);
          }
        }
      };
      _proto._parseString = function _parseString(delimiter) {
        this.forward();
        var str = "";
        while (!this.isFinished() && this.current() !== delimiter) {
          var cur = this.current();
          if (cur === "\\") {
            this.forward();
            switch (this.current()) {
              case "n":
                str += "\n";
                break;
              case "t":
                str += "	";
                break;
              case "r":
                str += "\r";
                break;
              default:
                str += this.current();
            }
            this.forward();
          } else {
            str += cur;
            this.forward();
          }
        }
        this.forward();
        return str;
      };
      _proto._matches = function _matches(str) {
        if (this.index + str.length > this.len) {
          return null;
        }
        var m = this.str.slice(this.index, this.index + str.length);
        return m === str;
      };
      _proto._extractString = function _extractString(str) {
        if (this._matches(str)) {
          this.forwardN(str.length);
          return str;
        }
        return null;
      };
      _proto._extractUntil = function _extractUntil(charString) {
        return this._extractMatching(true, charString || "");
      };
      _proto._extract = function _extract(charString) {
        return this._extractMatching(false, charString);
      };
      _proto._extractMatching = function _extractMatching(breakOnMatch, charString) {
        if (this.isFinished()) {
          return null;
        }
        var first = charString.indexOf(this.current());
        if (breakOnMatch && first === -1 || !breakOnMatch && first !== -1) {
          var t = this.current();
          this.forward();
          var idx = charString.indexOf(this.current());
          while ((breakOnMatch && idx === -1 || !breakOnMatch && idx !== -1) && !this.isFinished()) {
            t += this.current();
            this.forward();
            idx = charString.indexOf(this.current());
          }
          return t;
        }
        return "";
      };
      _proto._extractRegex = function _extractRegex(regex) {
        var matches = this.currentStr().match(regex);
        if (!matches) {
          return null;
        }
        this.forwardN(matches[0].length);
        return matches;
      };
      _proto.isFinished = function isFinished() {
        return this.index >= this.len;
      };
      _proto.forwardN = function forwardN(n) {
        for (var i = 0; i < n; i++) {
          this.forward();
        }
      };
      _proto.forward = function forward() {
        this.index++;
        if (this.previous() === "\n") {
          this.lineno++;
          this.colno = 0;
        } else {
          this.colno++;
        }
      };
      _proto.backN = function backN(n) {
        for (var i = 0; i < n; i++) {
          this.back();
        }
      };
      _proto.back = function back() {
        this.index--;
        if (this.current() === "\n") {
          this.lineno--;
          var idx = this.src.lastIndexOf("\n", this.index - 1);
          if (idx === -1) {
            this.colno = this.index;
          } else {
            this.colno = this.index - idx;
          }
        } else {
          this.colno--;
        }
      };
      _proto.current = function current() {
        if (!this.isFinished()) {
          return this.str.charAt(this.index);
        }
        return "";
      };
      _proto.currentStr = function currentStr() {
        if (!this.isFinished()) {
          return this.str.substr(this.index);
        }
        return "";
      };
      _proto.previous = function previous() {
        return this.str.charAt(this.index - 1);
      };
      return Tokenizer3;
    })();
    module.exports = {
      lex: function lex(src, opts) {
        return new Tokenizer2(src, opts);
      },
      TOKEN_STRING,
      TOKEN_WHITESPACE,
      TOKEN_DATA,
      TOKEN_BLOCK_START,
      TOKEN_BLOCK_END,
      TOKEN_VARIABLE_START,
      TOKEN_VARIABLE_END,
      TOKEN_COMMENT,
      TOKEN_LEFT_PAREN,
      TOKEN_RIGHT_PAREN,
      TOKEN_LEFT_BRACKET,
      TOKEN_RIGHT_BRACKET,
      TOKEN_LEFT_CURLY,
      TOKEN_RIGHT_CURLY,
      TOKEN_OPERATOR,
      TOKEN_COMMA,
      TOKEN_COLON,
      TOKEN_TILDE,
      TOKEN_PIPE,
      TOKEN_INT,
      TOKEN_FLOAT,
      TOKEN_BOOLEAN,
      TOKEN_NONE,
      TOKEN_SYMBOL,
      TOKEN_SPECIAL,
      TOKEN_REGEX
    };
  }
});

// ../../../work/main/node_modules/nunjucks/src/object.js
var require_object = __commonJS({
  "../../../work/main/node_modules/nunjucks/src/object.js"(exports, module) {
    "use strict";
    function _defineProperties(target, props) {
      for (var i = 0; i < props.length; i++) {
        var descriptor = props[i];
        descriptor.enumerable = descriptor.enumerable || false;
        descriptor.configurable = true;
        if ("value" in descriptor) descriptor.writable = true;
        Object.defineProperty(target, _toPropertyKey(descriptor.key), descriptor);
      }
    }
    function _createClass(Constructor, protoProps, staticProps) {
      if (protoProps) _defineProperties(Constructor.prototype, protoProps);
      if (staticProps) _defineProperties(Constructor, staticProps);
      Object.defineProperty(Constructor, "prototype", { writable: false });
      return Constructor;
    }
    function _toPropertyKey(arg) {
      var key = _toPrimitive(arg, "string");
      return typeof key === "symbol" ? key : String(key);
    }
    function _toPrimitive(input, hint) {
      if (typeof input !== "object" || input === null) return input;
      var prim = input[Symbol.toPrimitive];
      if (prim !== void 0) {
        var res = prim.call(input, hint || "default");
        if (typeof res !== "object") return res;
        throw new TypeError("@@toPrimitive must return a primitive value.");
      }
      return (hint === "string" ? String : Number)(input);
    }
    function _inheritsLoose(subClass, superClass) {
      subClass.prototype = Object.create(superClass.prototype);
      subClass.prototype.constructor = subClass;
      _setPrototypeOf(subClass, superClass);
    }
    function _setPrototypeOf(o, p) {
      _setPrototypeOf = Object.setPrototypeOf ? Object.setPrototypeOf.bind() : function _setPrototypeOf2(o2, p2) {
        o2.__proto__ = p2;
        return o2;
      };
      return _setPrototypeOf(o, p);
    }
    var EventEmitter = __require("events");
    var lib = require_lib();
    function parentWrap(parent, prop) {
      if (typeof parent !== "function" || typeof prop !== "function") {
        return prop;
      }
      return function wrap() {
        var tmp = this.parent;
        this.parent = parent;
        var res = prop.apply(this, arguments);
        this.parent = tmp;
        return res;
      };
    }
    function extendClass(cls, name, props) {
      props = props || {};
      lib.keys(props).forEach(function(k) {
        props[k] = parentWrap(cls.prototype[k], props[k]);
      });
      var subclass = /* @__PURE__ */ (function(_cls) {
        _inheritsLoose(subclass2, _cls);
        function subclass2() {
          return _cls.apply(this, arguments) || this;
        }
        _createClass(subclass2, [{
          key: "typename",
          get: function get() {
            return name;
          }
        }]);
        return subclass2;
      })(cls);
      lib._assign(subclass.prototype, props);
      return subclass;
    }
    var Obj = /* @__PURE__ */ (function() {
      function Obj2() {
        this.init.apply(this, arguments);
      }
      var _proto = Obj2.prototype;
      _proto.init = function init() {
      };
      Obj2.extend = function extend(name, props) {
        if (typeof name === "object") {
          props = name;
          name = "anonymous";
        }
        return extendClass(this, name, props);
      };
      _createClass(Obj2, [{
        key: "typename",
        get: function get() {
          return this.constructor.name;
        }
      }]);
      return Obj2;
    })();
    var EmitterObj = /* @__PURE__ */ (function(_EventEmitter) {
      _inheritsLoose(EmitterObj2, _EventEmitter);
      function EmitterObj2() {
        var _this2;
        var _this;
        _this = _EventEmitter.call(this) || this;
        (_this2 = _this).init.apply(_this2, arguments);
        return _this;
      }
      var _proto2 = EmitterObj2.prototype;
      _proto2.init = function init() {
      };
      EmitterObj2.extend = function extend(name, props) {
        if (typeof name === "object") {
          props = name;
          name = "anonymous";
        }
        return extendClass(this, name, props);
      };
      _createClass(EmitterObj2, [{
        key: "typename",
        get: function get() {
          return this.constructor.name;
        }
      }]);
      return EmitterObj2;
    })(EventEmitter);
    module.exports = {
      Obj,
      EmitterObj
    };
  }
});

// ../../../work/main/node_modules/nunjucks/src/nodes.js
var require_nodes = __commonJS({
  "../../../work/main/node_modules/nunjucks/src/nodes.js"(exports, module) {
    "use strict";
    function _defineProperties(target, props) {
      for (var i = 0; i < props.length; i++) {
        var descriptor = props[i];
        descriptor.enumerable = descriptor.enumerable || false;
        descriptor.configurable = true;
        if ("value" in descriptor) descriptor.writable = true;
        Object.defineProperty(target, _toPropertyKey(descriptor.key), descriptor);
      }
    }
    function _createClass(Constructor, protoProps, staticProps) {
      if (protoProps) _defineProperties(Constructor.prototype, protoProps);
      if (staticProps) _defineProperties(Constructor, staticProps);
      Object.defineProperty(Constructor, "prototype", { writable: false });
      return Constructor;
    }
    function _toPropertyKey(arg) {
      var key = _toPrimitive(arg, "string");
      return typeof key === "symbol" ? key : String(key);
    }
    function _toPrimitive(input, hint) {
      if (typeof input !== "object" || input === null) return input;
      var prim = input[Symbol.toPrimitive];
      if (prim !== void 0) {
        var res = prim.call(input, hint || "default");
        if (typeof res !== "object") return res;
        throw new TypeError("@@toPrimitive must return a primitive value.");
      }
      return (hint === "string" ? String : Number)(input);
    }
    function _inheritsLoose(subClass, superClass) {
      subClass.prototype = Object.create(superClass.prototype);
      subClass.prototype.constructor = subClass;
      _setPrototypeOf(subClass, superClass);
    }
    function _setPrototypeOf(o, p) {
      _setPrototypeOf = Object.setPrototypeOf ? Object.setPrototypeOf.bind() : function _setPrototypeOf2(o2, p2) {
        o2.__proto__ = p2;
        return o2;
      };
      return _setPrototypeOf(o, p);
    }
    var _require = require_object();
    var Obj = _require.Obj;
    function traverseAndCheck(obj, type, results) {
      if (obj instanceof type) {
        results.push(obj);
      }
      if (obj instanceof Node) {
        obj.findAll(type, results);
      }
    }
    var Node = /* @__PURE__ */ (function(_Obj) {
      _inheritsLoose(Node2, _Obj);
      function Node2() {
        return _Obj.apply(this, arguments) || this;
      }
      var _proto = Node2.prototype;
      _proto.init = function init(lineno, colno) {
        var _arguments = arguments, _this = this;
        for (var _len = arguments.length, args = new Array(_len > 2 ? _len - 2 : 0), _key = 2; _key < _len; _key++) {
          args[_key - 2] = arguments[_key];
        }
        this.lineno = lineno;
        this.colno = colno;
        this.fields.forEach(function(field, i) {
          var val = _arguments[i + 2];
          if (val === void 0) {
            val = null;
          }
          _this[field] = val;
        });
      };
      _proto.findAll = function findAll(type, results) {
        var _this2 = this;
        results = results || [];
        if (this instanceof NodeList) {
          this.children.forEach(function(child) {
            return traverseAndCheck(child, type, results);
          });
        } else {
          this.fields.forEach(function(field) {
            return traverseAndCheck(_this2[field], type, results);
          });
        }
        return results;
      };
      _proto.iterFields = function iterFields(func) {
        var _this3 = this;
        this.fields.forEach(function(field) {
          func(_this3[field], field);
        });
      };
      return Node2;
    })(Obj);
    var Value = /* @__PURE__ */ (function(_Node) {
      _inheritsLoose(Value2, _Node);
      function Value2() {
        return _Node.apply(this, arguments) || this;
      }
      _createClass(Value2, [{
        key: "typename",
        get: function get() {
          return "Value";
        }
      }, {
        key: "fields",
        get: function get() {
          return ["value"];
        }
      }]);
      return Value2;
    })(Node);
    var NodeList = /* @__PURE__ */ (function(_Node2) {
      _inheritsLoose(NodeList2, _Node2);
      function NodeList2() {
        return _Node2.apply(this, arguments) || this;
      }
      var _proto2 = NodeList2.prototype;
      _proto2.init = function init(lineno, colno, nodes) {
        _Node2.prototype.init.call(this, lineno, colno, nodes || []);
      };
      _proto2.addChild = function addChild(node) {
        this.children.push(node);
      };
      _createClass(NodeList2, [{
        key: "typename",
        get: function get() {
          return "NodeList";
        }
      }, {
        key: "fields",
        get: function get() {
          return ["children"];
        }
      }]);
      return NodeList2;
    })(Node);
    var Root = NodeList.extend("Root");
    var Literal = Value.extend("Literal");
    var _Symbol = Value.extend("Symbol");
    var Group = NodeList.extend("Group");
    var ArrayNode = NodeList.extend("Array");
    var Pair = Node.extend("Pair", {
      fields: ["key", "value"]
    });
    var Dict = NodeList.extend("Dict");
    var LookupVal = Node.extend("LookupVal", {
      fields: ["target", "val"]
    });
    var If = Node.extend("If", {
      fields: ["cond", "body", "else_"]
    });
    var IfAsync = If.extend("IfAsync");
    var InlineIf = Node.extend("InlineIf", {
      fields: ["cond", "body", "else_"]
    });
    var For = Node.extend("For", {
      fields: ["arr", "name", "body", "else_"]
    });
    var AsyncEach = For.extend("AsyncEach");
    var AsyncAll = For.extend("AsyncAll");
    var Macro = Node.extend("Macro", {
      fields: ["name", "args", "body"]
    });
    var Caller = Macro.extend("Caller");
    var Import = Node.extend("Import", {
      fields: ["template", "target", "withContext"]
    });
    var FromImport = /* @__PURE__ */ (function(_Node3) {
      _inheritsLoose(FromImport2, _Node3);
      function FromImport2() {
        return _Node3.apply(this, arguments) || this;
      }
      var _proto3 = FromImport2.prototype;
      _proto3.init = function init(lineno, colno, template, names, withContext) {
        _Node3.prototype.init.call(this, lineno, colno, template, names || new NodeList(), withContext);
      };
      _createClass(FromImport2, [{
        key: "typename",
        get: function get() {
          return "FromImport";
        }
      }, {
        key: "fields",
        get: function get() {
          return ["template", "names", "withContext"];
        }
      }]);
      return FromImport2;
    })(Node);
    var FunCall = Node.extend("FunCall", {
      fields: ["name", "args"]
    });
    var Filter = FunCall.extend("Filter");
    var FilterAsync = Filter.extend("FilterAsync", {
      fields: ["name", "args", "symbol"]
    });
    var KeywordArgs = Dict.extend("KeywordArgs");
    var Block = Node.extend("Block", {
      fields: ["name", "body"]
    });
    var Super = Node.extend("Super", {
      fields: ["blockName", "symbol"]
    });
    var TemplateRef = Node.extend("TemplateRef", {
      fields: ["template"]
    });
    var Extends = TemplateRef.extend("Extends");
    var Include = Node.extend("Include", {
      fields: ["template", "ignoreMissing"]
    });
    var Set2 = Node.extend("Set", {
      fields: ["targets", "value"]
    });
    var Switch = Node.extend("Switch", {
      fields: ["expr", "cases", "default"]
    });
    var Case = Node.extend("Case", {
      fields: ["cond", "body"]
    });
    var Output = NodeList.extend("Output");
    var Capture = Node.extend("Capture", {
      fields: ["body"]
    });
    var TemplateData = Literal.extend("TemplateData");
    var UnaryOp = Node.extend("UnaryOp", {
      fields: ["target"]
    });
    var BinOp = Node.extend("BinOp", {
      fields: ["left", "right"]
    });
    var In = BinOp.extend("In");
    var Is = BinOp.extend("Is");
    var Or = BinOp.extend("Or");
    var And = BinOp.extend("And");
    var Not = UnaryOp.extend("Not");
    var Add = BinOp.extend("Add");
    var Concat = BinOp.extend("Concat");
    var Sub = BinOp.extend("Sub");
    var Mul = BinOp.extend("Mul");
    var Div = BinOp.extend("Div");
    var FloorDiv = BinOp.extend("FloorDiv");
    var Mod = BinOp.extend("Mod");
    var Pow = BinOp.extend("Pow");
    var Neg = UnaryOp.extend("Neg");
    var Pos = UnaryOp.extend("Pos");
    var Compare = Node.extend("Compare", {
      fields: ["expr", "ops"]
    });
    var CompareOperand = Node.extend("CompareOperand", {
      fields: ["expr", "type"]
    });
    var CallExtension = Node.extend("CallExtension", {
      init: function init(ext, prop, args, contentArgs) {
        this.parent();
        this.extName = ext.__name || ext;
        this.prop = prop;
        this.args = args || new NodeList();
        this.contentArgs = contentArgs || [];
        this.autoescape = ext.autoescape;
      },
      fields: ["extName", "prop", "args", "contentArgs"]
    });
    var CallExtensionAsync = CallExtension.extend("CallExtensionAsync");
    function print(str, indent, inline) {
      var lines = str.split("\n");
      lines.forEach(function(line, i) {
        if (line && (inline && i > 0 || !inline)) {
          process.stdout.write(" ".repeat(indent));
        }
        var nl = i === lines.length - 1 ? "" : "\n";
        process.stdout.write("" + line + nl);
      });
    }
    function printNodes(node, indent) {
      indent = indent || 0;
      print(node.typename + ": ", indent);
      if (node instanceof NodeList) {
        print("\n");
        node.children.forEach(function(n) {
          printNodes(n, indent + 2);
        });
      } else if (node instanceof CallExtension) {
        print(node.extName + "." + node.prop + "\n");
        if (node.args) {
          printNodes(node.args, indent + 2);
        }
        if (node.contentArgs) {
          node.contentArgs.forEach(function(n) {
            printNodes(n, indent + 2);
          });
        }
      } else {
        var nodes = [];
        var props = null;
        node.iterFields(function(val, fieldName) {
          if (val instanceof Node) {
            nodes.push([fieldName, val]);
          } else {
            props = props || {};
            props[fieldName] = val;
          }
        });
        if (props) {
          print(JSON.stringify(props, null, 2) + "\n", null, true);
        } else {
          print("\n");
        }
        nodes.forEach(function(_ref) {
          var fieldName = _ref[0], n = _ref[1];
          print("[" + fieldName + "] =>", indent + 2);
          printNodes(n, indent + 4);
        });
      }
    }
    module.exports = {
      Node,
      Root,
      NodeList,
      Value,
      Literal,
      Symbol: _Symbol,
      Group,
      Array: ArrayNode,
      Pair,
      Dict,
      Output,
      Capture,
      TemplateData,
      If,
      IfAsync,
      InlineIf,
      For,
      AsyncEach,
      AsyncAll,
      Macro,
      Caller,
      Import,
      FromImport,
      FunCall,
      Filter,
      FilterAsync,
      KeywordArgs,
      Block,
      Super,
      Extends,
      Include,
      Set: Set2,
      Switch,
      Case,
      LookupVal,
      BinOp,
      In,
      Is,
      Or,
      And,
      Not,
      Add,
      Concat,
      Sub,
      Mul,
      Div,
      FloorDiv,
      Mod,
      Pow,
      Neg,
      Pos,
      Compare,
      CompareOperand,
      CallExtension,
      CallExtensionAsync,
      printNodes
    };
  }
});

// ../../../work/main/node_modules/nunjucks/src/parser.js
var require_parser = __commonJS({
  "../../../work/main/node_modules/nunjucks/src/parser.js"(exports, module) {
    "use strict";
    function _inheritsLoose(subClass, superClass) {
      subClass.prototype = Object.create(superClass.prototype);
      subClass.prototype.constructor = subClass;
      _setPrototypeOf(subClass, superClass);
    }
    function _setPrototypeOf(o, p) {
      _setPrototypeOf = Object.setPrototypeOf ? Object.setPrototypeOf.bind() : function _setPrototypeOf2(o2, p2) {
        o2.__proto__ = p2;
        return o2;
      };
      return _setPrototypeOf(o, p);
    }
    var lexer = require_lexer();
    var nodes = require_nodes();
    var Obj = require_object().Obj;
    var lib = require_lib();
    var Parser = /* @__PURE__ */ (function(_Obj) {
      _inheritsLoose(Parser2, _Obj);
      function Parser2() {
        return _Obj.apply(this, arguments) || this;
      }
      var _proto = Parser2.prototype;
      _proto.init = function init(tokens) {
        this.tokens = tokens;
        this.peeked = null;
        this.breakOnBlocks = null;
        this.dropLeadingWhitespace = false;
        this.extensions = [];
      };
      _proto.nextToken = function nextToken(withWhitespace) {
        var tok;
        if (this.peeked) {
          if (!withWhitespace && this.peeked.type === lexer.TOKEN_WHITESPACE) {
            this.peeked = null;
          } else {
            tok = this.peeked;
            this.peeked = null;
            return tok;
          }
        }
        tok = this.tokens.nextToken();
        if (!withWhitespace) {
          while (tok && tok.type === lexer.TOKEN_WHITESPACE) {
            tok = this.tokens.nextToken();
          }
        }
        return tok;
      };
      _proto.peekToken = function peekToken() {
        this.peeked = this.peeked || this.nextToken();
        return this.peeked;
      };
      _proto.pushToken = function pushToken(tok) {
        if (this.peeked) {
          throw new Error("pushToken: can only push one token on between reads");
        }
        this.peeked = tok;
      };
      _proto.error = function error2(msg, lineno, colno) {
        if (lineno === void 0 || colno === void 0) {
          var tok = this.peekToken() || {};
          lineno = tok.lineno;
          colno = tok.colno;
        }
        if (lineno !== void 0) {
          lineno += 1;
        }
        if (colno !== void 0) {
          colno += 1;
        }
        return new lib.TemplateError(msg, lineno, colno);
      };
      _proto.fail = function fail(msg, lineno, colno) {
        throw this.error(msg, lineno, colno);
      };
      _proto.skip = function skip(type) {
        var tok = this.nextToken();
        if (!tok || tok.type !== type) {
          this.pushToken(tok);
          return false;
        }
        return true;
      };
      _proto.expect = function expect(type) {
        var tok = this.nextToken();
        if (tok.type !== type) {
          this.fail("expected " + type + ", got " + tok.type, tok.lineno, tok.colno);
        }
        return tok;
      };
      _proto.skipValue = function skipValue(type, val) {
        var tok = this.nextToken();
        if (!tok || tok.type !== type || tok.value !== val) {
          this.pushToken(tok);
          return false;
        }
        return true;
      };
      _proto.skipSymbol = function skipSymbol(val) {
        return this.skipValue(lexer.TOKEN_SYMBOL, val);
      };
      _proto.advanceAfterBlockEnd = function advanceAfterBlockEnd(name) {
        var tok;
        if (!name) {
          tok = this.peekToken();
          if (!tok) {
            this.fail("unexpected end of file");
          }
          if (tok.type !== lexer.TOKEN_SYMBOL) {
            this.fail("advanceAfterBlockEnd: expected symbol token or explicit name to be passed");
          }
          name = this.nextToken().value;
        }
        tok = this.nextToken();
        if (tok && tok.type === lexer.TOKEN_BLOCK_END) {
          if (tok.value.charAt(0) === "-") {
            this.dropLeadingWhitespace = true;
          }
        } else {
          this.fail("expected block end in " + name + " statement");
        }
        return tok;
      };
      _proto.advanceAfterVariableEnd = function advanceAfterVariableEnd() {
        var tok = this.nextToken();
        if (tok && tok.type === lexer.TOKEN_VARIABLE_END) {
          this.dropLeadingWhitespace = tok.value.charAt(tok.value.length - this.tokens.tags.VARIABLE_END.length - 1) === "-";
        } else {
          this.pushToken(tok);
          this.fail("expected variable end");
        }
      };
      _proto.parseFor = function parseFor() {
        var forTok = this.peekToken();
        var node;
        var endBlock;
        if (this.skipSymbol("for")) {
          node = new nodes.For(forTok.lineno, forTok.colno);
          endBlock = "endfor";
        } else if (this.skipSymbol("asyncEach")) {
          node = new nodes.AsyncEach(forTok.lineno, forTok.colno);
          endBlock = "endeach";
        } else if (this.skipSymbol("asyncAll")) {
          node = new nodes.AsyncAll(forTok.lineno, forTok.colno);
          endBlock = "endall";
        } else {
          this.fail("parseFor: expected for{Async}", forTok.lineno, forTok.colno);
        }
        node.name = this.parsePrimary();
        if (!(node.name instanceof nodes.Symbol)) {
          this.fail("parseFor: variable name expected for loop");
        }
        var type = this.peekToken().type;
        if (type === lexer.TOKEN_COMMA) {
          var key = node.name;
          node.name = new nodes.Array(key.lineno, key.colno);
          node.name.addChild(key);
          while (this.skip(lexer.TOKEN_COMMA)) {
            var prim = this.parsePrimary();
            node.name.addChild(prim);
          }
        }
        if (!this.skipSymbol("in")) {
          this.fail('parseFor: expected "in" keyword for loop', forTok.lineno, forTok.colno);
        }
        node.arr = this.parseExpression();
        this.advanceAfterBlockEnd(forTok.value);
        node.body = this.parseUntilBlocks(endBlock, "else");
        if (this.skipSymbol("else")) {
          this.advanceAfterBlockEnd("else");
          node.else_ = this.parseUntilBlocks(endBlock);
        }
        this.advanceAfterBlockEnd();
        return node;
      };
      _proto.parseMacro = function parseMacro() {
        var macroTok = this.peekToken();
        if (!this.skipSymbol("macro")) {
          this.fail("expected macro");
        }
        var name = this.parsePrimary(true);
        var args = this.parseSignature();
        var node = new nodes.Macro(macroTok.lineno, macroTok.colno, name, args);
        this.advanceAfterBlockEnd(macroTok.value);
        node.body = this.parseUntilBlocks("endmacro");
        this.advanceAfterBlockEnd();
        return node;
      };
      _proto.parseCall = function parseCall() {
        var callTok = this.peekToken();
        if (!this.skipSymbol("call")) {
          this.fail("expected call");
        }
        var callerArgs = this.parseSignature(true) || new nodes.NodeList();
        var macroCall = this.parsePrimary();
        this.advanceAfterBlockEnd(callTok.value);
        var body = this.parseUntilBlocks("endcall");
        this.advanceAfterBlockEnd();
        var callerName = new nodes.Symbol(callTok.lineno, callTok.colno, "caller");
        var callerNode = new nodes.Caller(callTok.lineno, callTok.colno, callerName, callerArgs, body);
        var args = macroCall.args.children;
        if (!(args[args.length - 1] instanceof nodes.KeywordArgs)) {
          args.push(new nodes.KeywordArgs());
        }
        var kwargs = args[args.length - 1];
        kwargs.addChild(new nodes.Pair(callTok.lineno, callTok.colno, callerName, callerNode));
        return new nodes.Output(callTok.lineno, callTok.colno, [macroCall]);
      };
      _proto.parseWithContext = function parseWithContext() {
        var tok = this.peekToken();
        var withContext = null;
        if (this.skipSymbol("with")) {
          withContext = true;
        } else if (this.skipSymbol("without")) {
          withContext = false;
        }
        if (withContext !== null) {
          if (!this.skipSymbol("context")) {
            this.fail("parseFrom: expected context after with/without", tok.lineno, tok.colno);
          }
        }
        return withContext;
      };
      _proto.parseImport = function parseImport() {
        var importTok = this.peekToken();
        if (!this.skipSymbol("import")) {
          this.fail("parseImport: expected import", importTok.lineno, importTok.colno);
        }
        var template = this.parseExpression();
        if (!this.skipSymbol("as")) {
          this.fail('parseImport: expected "as" keyword', importTok.lineno, importTok.colno);
        }
        var target = this.parseExpression();
        var withContext = this.parseWithContext();
        var node = new nodes.Import(importTok.lineno, importTok.colno, template, target, withContext);
        this.advanceAfterBlockEnd(importTok.value);
        return node;
      };
      _proto.parseFrom = function parseFrom() {
        var fromTok = this.peekToken();
        if (!this.skipSymbol("from")) {
          this.fail("parseFrom: expected from");
        }
        var template = this.parseExpression();
        if (!this.skipSymbol("import")) {
          this.fail("parseFrom: expected import", fromTok.lineno, fromTok.colno);
        }
        var names = new nodes.NodeList();
        var withContext;
        while (1) {
          var nextTok = this.peekToken();
          if (nextTok.type === lexer.TOKEN_BLOCK_END) {
            if (!names.children.length) {
              this.fail("parseFrom: Expected at least one import name", fromTok.lineno, fromTok.colno);
            }
            if (nextTok.value.charAt(0) === "-") {
              this.dropLeadingWhitespace = true;
            }
            this.nextToken();
            break;
          }
          if (names.children.length > 0 && !this.skip(lexer.TOKEN_COMMA)) {
            this.fail("parseFrom: expected comma", fromTok.lineno, fromTok.colno);
          }
          var name = this.parsePrimary();
          if (name.value.charAt(0) === "_") {
            this.fail("parseFrom: names starting with an underscore cannot be imported", name.lineno, name.colno);
          }
          if (this.skipSymbol("as")) {
            var alias = this.parsePrimary();
            names.addChild(new nodes.Pair(name.lineno, name.colno, name, alias));
          } else {
            names.addChild(name);
          }
          withContext = this.parseWithContext();
        }
        return new nodes.FromImport(fromTok.lineno, fromTok.colno, template, names, withContext);
      };
      _proto.parseBlock = function parseBlock() {
        var tag = this.peekToken();
        if (!this.skipSymbol("block")) {
          this.fail("parseBlock: expected block", tag.lineno, tag.colno);
        }
        var node = new nodes.Block(tag.lineno, tag.colno);
        node.name = this.parsePrimary();
        if (!(node.name instanceof nodes.Symbol)) {
          this.fail("parseBlock: variable name expected", tag.lineno, tag.colno);
        }
        this.advanceAfterBlockEnd(tag.value);
        node.body = this.parseUntilBlocks("endblock");
        this.skipSymbol("endblock");
        this.skipSymbol(node.name.value);
        var tok = this.peekToken();
        if (!tok) {
          this.fail("parseBlock: expected endblock, got end of file");
        }
        this.advanceAfterBlockEnd(tok.value);
        return node;
      };
      _proto.parseExtends = function parseExtends() {
        var tagName = "extends";
        var tag = this.peekToken();
        if (!this.skipSymbol(tagName)) {
          this.fail("parseTemplateRef: expected " + tagName);
        }
        var node = new nodes.Extends(tag.lineno, tag.colno);
        node.template = this.parseExpression();
        this.advanceAfterBlockEnd(tag.value);
        return node;
      };
      _proto.parseInclude = function parseInclude() {
        var tagName = "include";
        var tag = this.peekToken();
        if (!this.skipSymbol(tagName)) {
          this.fail("parseInclude: expected " + tagName);
        }
        var node = new nodes.Include(tag.lineno, tag.colno);
        node.template = this.parseExpression();
        if (this.skipSymbol("ignore") && this.skipSymbol("missing")) {
          node.ignoreMissing = true;
        }
        this.advanceAfterBlockEnd(tag.value);
        return node;
      };
      _proto.parseIf = function parseIf() {
        var tag = this.peekToken();
        var node;
        if (this.skipSymbol("if") || this.skipSymbol("elif") || this.skipSymbol("elseif")) {
          node = new nodes.If(tag.lineno, tag.colno);
        } else if (this.skipSymbol("ifAsync")) {
          node = new nodes.IfAsync(tag.lineno, tag.colno);
        } else {
          this.fail("parseIf: expected if, elif, or elseif", tag.lineno, tag.colno);
        }
        node.cond = this.parseExpression();
        this.advanceAfterBlockEnd(tag.value);
        node.body = this.parseUntilBlocks("elif", "elseif", "else", "endif");
        var tok = this.peekToken();
        switch (tok && tok.value) {
          case "elseif":
          case "elif":
            node.else_ = this.parseIf();
            break;
          case "else":
            this.advanceAfterBlockEnd();
            node.else_ = this.parseUntilBlocks("endif");
            this.advanceAfterBlockEnd();
            break;
          case "endif":
            node.else_ = null;
            this.advanceAfterBlockEnd();
            break;
          default:
            this.fail("parseIf: expected elif, else, or endif, got end of file");
        }
        return node;
      };
      _proto.parseSet = function parseSet() {
        var tag = this.peekToken();
        if (!this.skipSymbol("set")) {
          this.fail("parseSet: expected set", tag.lineno, tag.colno);
        }
        var node = new nodes.Set(tag.lineno, tag.colno, []);
        var target;
        while (target = this.parsePrimary()) {
          node.targets.push(target);
          if (!this.skip(lexer.TOKEN_COMMA)) {
            break;
          }
        }
        if (!this.skipValue(lexer.TOKEN_OPERATOR, "=")) {
          if (!this.skip(lexer.TOKEN_BLOCK_END)) {
            this.fail("parseSet: expected = or block end in set tag", tag.lineno, tag.colno);
          } else {
            node.body = new nodes.Capture(tag.lineno, tag.colno, this.parseUntilBlocks("endset"));
            node.value = null;
            this.advanceAfterBlockEnd();
          }
        } else {
          node.value = this.parseExpression();
          this.advanceAfterBlockEnd(tag.value);
        }
        return node;
      };
      _proto.parseSwitch = function parseSwitch() {
        var switchStart = "switch";
        var switchEnd = "endswitch";
        var caseStart = "case";
        var caseDefault = "default";
        var tag = this.peekToken();
        if (!this.skipSymbol(switchStart) && !this.skipSymbol(caseStart) && !this.skipSymbol(caseDefault)) {
          this.fail('parseSwitch: expected "switch," "case" or "default"', tag.lineno, tag.colno);
        }
        var expr = this.parseExpression();
        this.advanceAfterBlockEnd(switchStart);
        this.parseUntilBlocks(caseStart, caseDefault, switchEnd);
        var tok = this.peekToken();
        var cases = [];
        var defaultCase;
        do {
          this.skipSymbol(caseStart);
          var cond = this.parseExpression();
          this.advanceAfterBlockEnd(switchStart);
          var body = this.parseUntilBlocks(caseStart, caseDefault, switchEnd);
          cases.push(new nodes.Case(tok.line, tok.col, cond, body));
          tok = this.peekToken();
        } while (tok && tok.value === caseStart);
        switch (tok.value) {
          case caseDefault:
            this.advanceAfterBlockEnd();
            defaultCase = this.parseUntilBlocks(switchEnd);
            this.advanceAfterBlockEnd();
            break;
          case switchEnd:
            this.advanceAfterBlockEnd();
            break;
          default:
            this.fail('parseSwitch: expected "case," "default" or "endswitch," got EOF.');
        }
        return new nodes.Switch(tag.lineno, tag.colno, expr, cases, defaultCase);
      };
      _proto.parseStatement = function parseStatement() {
        var tok = this.peekToken();
        var node;
        if (tok.type !== lexer.TOKEN_SYMBOL) {
          this.fail("tag name expected", tok.lineno, tok.colno);
        }
        if (this.breakOnBlocks && lib.indexOf(this.breakOnBlocks, tok.value) !== -1) {
          return null;
        }
        switch (tok.value) {
          case "raw":
            return this.parseRaw();
          case "verbatim":
            return this.parseRaw("verbatim");
          case "if":
          case "ifAsync":
            return this.parseIf();
          case "for":
          case "asyncEach":
          case "asyncAll":
            return this.parseFor();
          case "block":
            return this.parseBlock();
          case "extends":
            return this.parseExtends();
          case "include":
            return this.parseInclude();
          case "set":
            return this.parseSet();
          case "macro":
            return this.parseMacro();
          case "call":
            return this.parseCall();
          case "import":
            return this.parseImport();
          case "from":
            return this.parseFrom();
          case "filter":
            return this.parseFilterStatement();
          case "switch":
            return this.parseSwitch();
          default:
            if (this.extensions.length) {
              for (var i = 0; i < this.extensions.length; i++) {
                var ext = this.extensions[i];
                if (lib.indexOf(ext.tags || [], tok.value) !== -1) {
                  return ext.parse(this, nodes, lexer);
                }
              }
            }
            this.fail("unknown block tag: " + tok.value, tok.lineno, tok.colno);
        }
        return node;
      };
      _proto.parseRaw = function parseRaw(tagName) {
        tagName = tagName || "raw";
        var endTagName = "end" + tagName;
        var rawBlockRegex = new RegExp("([\\s\\S]*?){%\\s*(" + tagName + "|" + endTagName + ")\\s*(?=%})%}");
        var rawLevel = 1;
        var str = "";
        var matches = null;
        var begun = this.advanceAfterBlockEnd();
        while ((matches = this.tokens._extractRegex(rawBlockRegex)) && rawLevel > 0) {
          var all = matches[0];
          var pre = matches[1];
          var blockName = matches[2];
          if (blockName === tagName) {
            rawLevel += 1;
          } else if (blockName === endTagName) {
            rawLevel -= 1;
          }
          if (rawLevel === 0) {
            str += pre;
            this.tokens.backN(all.length - pre.length);
          } else {
            str += all;
          }
        }
        return new nodes.Output(begun.lineno, begun.colno, [new nodes.TemplateData(begun.lineno, begun.colno, str)]);
      };
      _proto.parsePostfix = function parsePostfix(node) {
        var lookup;
        var tok = this.peekToken();
        while (tok) {
          if (tok.type === lexer.TOKEN_LEFT_PAREN) {
            node = new nodes.FunCall(tok.lineno, tok.colno, node, this.parseSignature());
          } else if (tok.type === lexer.TOKEN_LEFT_BRACKET) {
            lookup = this.parseAggregate();
            if (lookup.children.length > 1) {
              this.fail("invalid index");
            }
            node = new nodes.LookupVal(tok.lineno, tok.colno, node, lookup.children[0]);
          } else if (tok.type === lexer.TOKEN_OPERATOR && tok.value === ".") {
            this.nextToken();
            var val = this.nextToken();
            if (val.type !== lexer.TOKEN_SYMBOL) {
              this.fail("expected name as lookup value, got " + val.value, val.lineno, val.colno);
            }
            lookup = new nodes.Literal(val.lineno, val.colno, val.value);
            node = new nodes.LookupVal(tok.lineno, tok.colno, node, lookup);
          } else {
            break;
          }
          tok = this.peekToken();
        }
        return node;
      };
      _proto.parseExpression = function parseExpression() {
        var node = this.parseInlineIf();
        return node;
      };
      _proto.parseInlineIf = function parseInlineIf() {
        var node = this.parseOr();
        if (this.skipSymbol("if")) {
          var condNode = this.parseOr();
          var bodyNode = node;
          node = new nodes.InlineIf(node.lineno, node.colno);
          node.body = bodyNode;
          node.cond = condNode;
          if (this.skipSymbol("else")) {
            node.else_ = this.parseOr();
          } else {
            node.else_ = null;
          }
        }
        return node;
      };
      _proto.parseOr = function parseOr() {
        var node = this.parseAnd();
        while (this.skipSymbol("or")) {
          var node2 = this.parseAnd();
          node = new nodes.Or(node.lineno, node.colno, node, node2);
        }
        return node;
      };
      _proto.parseAnd = function parseAnd() {
        var node = this.parseNot();
        while (this.skipSymbol("and")) {
          var node2 = this.parseNot();
          node = new nodes.And(node.lineno, node.colno, node, node2);
        }
        return node;
      };
      _proto.parseNot = function parseNot() {
        var tok = this.peekToken();
        if (this.skipSymbol("not")) {
          return new nodes.Not(tok.lineno, tok.colno, this.parseNot());
        }
        return this.parseIn();
      };
      _proto.parseIn = function parseIn() {
        var node = this.parseIs();
        while (1) {
          var tok = this.nextToken();
          if (!tok) {
            break;
          }
          var invert = tok.type === lexer.TOKEN_SYMBOL && tok.value === "not";
          if (!invert) {
            this.pushToken(tok);
          }
          if (this.skipSymbol("in")) {
            var node2 = this.parseIs();
            node = new nodes.In(node.lineno, node.colno, node, node2);
            if (invert) {
              node = new nodes.Not(node.lineno, node.colno, node);
            }
          } else {
            if (invert) {
              this.pushToken(tok);
            }
            break;
          }
        }
        return node;
      };
      _proto.parseIs = function parseIs() {
        var node = this.parseCompare();
        if (this.skipSymbol("is")) {
          var not = this.skipSymbol("not");
          var node2 = this.parseCompare();
          node = new nodes.Is(node.lineno, node.colno, node, node2);
          if (not) {
            node = new nodes.Not(node.lineno, node.colno, node);
          }
        }
        return node;
      };
      _proto.parseCompare = function parseCompare() {
        var compareOps = ["==", "===", "!=", "!==", "<", ">", "<=", ">="];
        var expr = this.parseConcat();
        var ops = [];
        while (1) {
          var tok = this.nextToken();
          if (!tok) {
            break;
          } else if (compareOps.indexOf(tok.value) !== -1) {
            ops.push(new nodes.CompareOperand(tok.lineno, tok.colno, this.parseConcat(), tok.value));
          } else {
            this.pushToken(tok);
            break;
          }
        }
        if (ops.length) {
          return new nodes.Compare(ops[0].lineno, ops[0].colno, expr, ops);
        } else {
          return expr;
        }
      };
      _proto.parseConcat = function parseConcat() {
        var node = this.parseAdd();
        while (this.skipValue(lexer.TOKEN_TILDE, "~")) {
          var node2 = this.parseAdd();
          node = new nodes.Concat(node.lineno, node.colno, node, node2);
        }
        return node;
      };
      _proto.parseAdd = function parseAdd() {
        var node = this.parseSub();
        while (this.skipValue(lexer.TOKEN_OPERATOR, "+")) {
          var node2 = this.parseSub();
          node = new nodes.Add(node.lineno, node.colno, node, node2);
        }
        return node;
      };
      _proto.parseSub = function parseSub() {
        var node = this.parseMul();
        while (this.skipValue(lexer.TOKEN_OPERATOR, "-")) {
          var node2 = this.parseMul();
          node = new nodes.Sub(node.lineno, node.colno, node, node2);
        }
        return node;
      };
      _proto.parseMul = function parseMul() {
        var node = this.parseDiv();
        while (this.skipValue(lexer.TOKEN_OPERATOR, "*")) {
          var node2 = this.parseDiv();
          node = new nodes.Mul(node.lineno, node.colno, node, node2);
        }
        return node;
      };
      _proto.parseDiv = function parseDiv() {
        var node = this.parseFloorDiv();
        while (this.skipValue(lexer.TOKEN_OPERATOR, "/")) {
          var node2 = this.parseFloorDiv();
          node = new nodes.Div(node.lineno, node.colno, node, node2);
        }
        return node;
      };
      _proto.parseFloorDiv = function parseFloorDiv() {
        var node = this.parseMod();
        while (this.skipValue(lexer.TOKEN_OPERATOR, "//")) {
          var node2 = this.parseMod();
          node = new nodes.FloorDiv(node.lineno, node.colno, node, node2);
        }
        return node;
      };
      _proto.parseMod = function parseMod() {
        var node = this.parsePow();
        while (this.skipValue(lexer.TOKEN_OPERATOR, "%")) {
          var node2 = this.parsePow();
          node = new nodes.Mod(node.lineno, node.colno, node, node2);
        }
        return node;
      };
      _proto.parsePow = function parsePow() {
        var node = this.parseUnary();
        while (this.skipValue(lexer.TOKEN_OPERATOR, "**")) {
          var node2 = this.parseUnary();
          node = new nodes.Pow(node.lineno, node.colno, node, node2);
        }
        return node;
      };
      _proto.parseUnary = function parseUnary(noFilters) {
        var tok = this.peekToken();
        var node;
        if (this.skipValue(lexer.TOKEN_OPERATOR, "-")) {
          node = new nodes.Neg(tok.lineno, tok.colno, this.parseUnary(true));
        } else if (this.skipValue(lexer.TOKEN_OPERATOR, "+")) {
          node = new nodes.Pos(tok.lineno, tok.colno, this.parseUnary(true));
        } else {
          node = this.parsePrimary();
        }
        if (!noFilters) {
          node = this.parseFilter(node);
        }
        return node;
      };
      _proto.parsePrimary = function parsePrimary(noPostfix) {
        var tok = this.nextToken();
        var val;
        var node = null;
        if (!tok) {
          this.fail("expected expression, got end of file");
        } else if (tok.type === lexer.TOKEN_STRING) {
          val = tok.value;
        } else if (tok.type === lexer.TOKEN_INT) {
          val = parseInt(tok.value, 10);
        } else if (tok.type === lexer.TOKEN_FLOAT) {
          val = parseFloat(tok.value);
        } else if (tok.type === lexer.TOKEN_BOOLEAN) {
          if (tok.value === "true") {
            val = true;
          } else if (tok.value === "false") {
            val = false;
          } else {
            this.fail("invalid boolean: " + tok.value, tok.lineno, tok.colno);
          }
        } else if (tok.type === lexer.TOKEN_NONE) {
          val = null;
        } else if (tok.type === lexer.TOKEN_REGEX) {
          val = new RegExp(tok.value.body, tok.value.flags);
        }
        if (val !== void 0) {
          node = new nodes.Literal(tok.lineno, tok.colno, val);
        } else if (tok.type === lexer.TOKEN_SYMBOL) {
          node = new nodes.Symbol(tok.lineno, tok.colno, tok.value);
        } else {
          this.pushToken(tok);
          node = this.parseAggregate();
        }
        if (!noPostfix) {
          node = this.parsePostfix(node);
        }
        if (node) {
          return node;
        } else {
          throw this.error("unexpected token: " + tok.value, tok.lineno, tok.colno);
        }
      };
      _proto.parseFilterName = function parseFilterName() {
        var tok = this.expect(lexer.TOKEN_SYMBOL);
        var name = tok.value;
        while (this.skipValue(lexer.TOKEN_OPERATOR, ".")) {
          name += "." + this.expect(lexer.TOKEN_SYMBOL).value;
        }
        return new nodes.Symbol(tok.lineno, tok.colno, name);
      };
      _proto.parseFilterArgs = function parseFilterArgs(node) {
        if (this.peekToken().type === lexer.TOKEN_LEFT_PAREN) {
          var call = this.parsePostfix(node);
          return call.args.children;
        }
        return [];
      };
      _proto.parseFilter = function parseFilter(node) {
        while (this.skip(lexer.TOKEN_PIPE)) {
          var name = this.parseFilterName();
          node = new nodes.Filter(name.lineno, name.colno, name, new nodes.NodeList(name.lineno, name.colno, [node].concat(this.parseFilterArgs(node))));
        }
        return node;
      };
      _proto.parseFilterStatement = function parseFilterStatement() {
        var filterTok = this.peekToken();
        if (!this.skipSymbol("filter")) {
          this.fail("parseFilterStatement: expected filter");
        }
        var name = this.parseFilterName();
        var args = this.parseFilterArgs(name);
        this.advanceAfterBlockEnd(filterTok.value);
        var body = new nodes.Capture(name.lineno, name.colno, this.parseUntilBlocks("endfilter"));
        this.advanceAfterBlockEnd();
        var node = new nodes.Filter(name.lineno, name.colno, name, new nodes.NodeList(name.lineno, name.colno, [body].concat(args)));
        return new nodes.Output(name.lineno, name.colno, [node]);
      };
      _proto.parseAggregate = function parseAggregate() {
        var tok = this.nextToken();
        var node;
        switch (tok.type) {
          case lexer.TOKEN_LEFT_PAREN:
            node = new nodes.Group(tok.lineno, tok.colno);
            break;
          case lexer.TOKEN_LEFT_BRACKET:
            node = new nodes.Array(tok.lineno, tok.colno);
            break;
          case lexer.TOKEN_LEFT_CURLY:
            node = new nodes.Dict(tok.lineno, tok.colno);
            break;
          default:
            return null;
        }
        while (1) {
          var type = this.peekToken().type;
          if (type === lexer.TOKEN_RIGHT_PAREN || type === lexer.TOKEN_RIGHT_BRACKET || type === lexer.TOKEN_RIGHT_CURLY) {
            this.nextToken();
            break;
          }
          if (node.children.length > 0) {
            if (!this.skip(lexer.TOKEN_COMMA)) {
              this.fail("parseAggregate: expected comma after expression", tok.lineno, tok.colno);
            }
          }
          if (node instanceof nodes.Dict) {
            var key = this.parsePrimary();
            if (!this.skip(lexer.TOKEN_COLON)) {
              this.fail("parseAggregate: expected colon after dict key", tok.lineno, tok.colno);
            }
            var value = this.parseExpression();
            node.addChild(new nodes.Pair(key.lineno, key.colno, key, value));
          } else {
            var expr = this.parseExpression();
            node.addChild(expr);
          }
        }
        return node;
      };
      _proto.parseSignature = function parseSignature(tolerant, noParens) {
        var tok = this.peekToken();
        if (!noParens && tok.type !== lexer.TOKEN_LEFT_PAREN) {
          if (tolerant) {
            return null;
          } else {
            this.fail("expected arguments", tok.lineno, tok.colno);
          }
        }
        if (tok.type === lexer.TOKEN_LEFT_PAREN) {
          tok = this.nextToken();
        }
        var args = new nodes.NodeList(tok.lineno, tok.colno);
        var kwargs = new nodes.KeywordArgs(tok.lineno, tok.colno);
        var checkComma = false;
        while (1) {
          tok = this.peekToken();
          if (!noParens && tok.type === lexer.TOKEN_RIGHT_PAREN) {
            this.nextToken();
            break;
          } else if (noParens && tok.type === lexer.TOKEN_BLOCK_END) {
            break;
          }
          if (checkComma && !this.skip(lexer.TOKEN_COMMA)) {
            this.fail("parseSignature: expected comma after expression", tok.lineno, tok.colno);
          } else {
            var arg = this.parseExpression();
            if (this.skipValue(lexer.TOKEN_OPERATOR, "=")) {
              kwargs.addChild(new nodes.Pair(arg.lineno, arg.colno, arg, this.parseExpression()));
            } else {
              args.addChild(arg);
            }
          }
          checkComma = true;
        }
        if (kwargs.children.length) {
          args.addChild(kwargs);
        }
        return args;
      };
      _proto.parseUntilBlocks = function parseUntilBlocks() {
        var prev = this.breakOnBlocks;
        for (var _len = arguments.length, blockNames = new Array(_len), _key = 0; _key < _len; _key++) {
          blockNames[_key] = arguments[_key];
        }
        this.breakOnBlocks = blockNames;
        var ret = this.parse();
        this.breakOnBlocks = prev;
        return ret;
      };
      _proto.parseNodes = function parseNodes() {
        var tok;
        var buf = [];
        while (tok = this.nextToken()) {
          if (tok.type === lexer.TOKEN_DATA) {
            var data = tok.value;
            var nextToken = this.peekToken();
            var nextVal = nextToken && nextToken.value;
            if (this.dropLeadingWhitespace) {
              data = data.replace(/^\s*/, "");
              this.dropLeadingWhitespace = false;
            }
            if (nextToken && (nextToken.type === lexer.TOKEN_BLOCK_START && nextVal.charAt(nextVal.length - 1) === "-" || nextToken.type === lexer.TOKEN_VARIABLE_START && nextVal.charAt(this.tokens.tags.VARIABLE_START.length) === "-" || nextToken.type === lexer.TOKEN_COMMENT && nextVal.charAt(this.tokens.tags.COMMENT_START.length) === "-")) {
              data = data.replace(/\s*$/, "");
            }
            buf.push(new nodes.Output(tok.lineno, tok.colno, [new nodes.TemplateData(tok.lineno, tok.colno, data)]));
          } else if (tok.type === lexer.TOKEN_BLOCK_START) {
            this.dropLeadingWhitespace = false;
            var n = this.parseStatement();
            if (!n) {
              break;
            }
            buf.push(n);
          } else if (tok.type === lexer.TOKEN_VARIABLE_START) {
            var e = this.parseExpression();
            this.dropLeadingWhitespace = false;
            this.advanceAfterVariableEnd();
            buf.push(new nodes.Output(tok.lineno, tok.colno, [e]));
          } else if (tok.type === lexer.TOKEN_COMMENT) {
            this.dropLeadingWhitespace = tok.value.charAt(tok.value.length - this.tokens.tags.COMMENT_END.length - 1) === "-";
          } else {
            this.fail("Unexpected token at top-level: " + tok.type, tok.lineno, tok.colno);
          }
        }
        return buf;
      };
      _proto.parse = function parse2() {
        return new nodes.NodeList(0, 0, this.parseNodes());
      };
      _proto.parseAsRoot = function parseAsRoot() {
        return new nodes.Root(0, 0, this.parseNodes());
      };
      return Parser2;
    })(Obj);
    module.exports = {
      parse: function parse2(src, extensions, opts) {
        var p = new Parser(lexer.lex(src, opts));
        if (extensions !== void 0) {
          p.extensions = extensions;
        }
        return p.parseAsRoot();
      },
      Parser
    };
  }
});

// ../../../work/main/node_modules/nunjucks/src/transformer.js
var require_transformer = __commonJS({
  "../../../work/main/node_modules/nunjucks/src/transformer.js"(exports, module) {
    "use strict";
    var nodes = require_nodes();
    var lib = require_lib();
    var sym = 0;
    function gensym() {
      return "hole_" + sym++;
    }
    function mapCOW(arr, func) {
      var res = null;
      for (var i = 0; i < arr.length; i++) {
        var item = func(arr[i]);
        if (item !== arr[i]) {
          if (!res) {
            res = arr.slice();
          }
          res[i] = item;
        }
      }
      return res || arr;
    }
    function walk(ast, func, depthFirst) {
      if (!(ast instanceof nodes.Node)) {
        return ast;
      }
      if (!depthFirst) {
        var astT = func(ast);
        if (astT && astT !== ast) {
          return astT;
        }
      }
      if (ast instanceof nodes.NodeList) {
        var children = mapCOW(ast.children, function(node) {
          return walk(node, func, depthFirst);
        });
        if (children !== ast.children) {
          ast = new nodes[ast.typename](ast.lineno, ast.colno, children);
        }
      } else if (ast instanceof nodes.CallExtension) {
        var args = walk(ast.args, func, depthFirst);
        var contentArgs = mapCOW(ast.contentArgs, function(node) {
          return walk(node, func, depthFirst);
        });
        if (args !== ast.args || contentArgs !== ast.contentArgs) {
          ast = new nodes[ast.typename](ast.extName, ast.prop, args, contentArgs);
        }
      } else {
        var props = ast.fields.map(function(field) {
          return ast[field];
        });
        var propsT = mapCOW(props, function(prop) {
          return walk(prop, func, depthFirst);
        });
        if (propsT !== props) {
          ast = new nodes[ast.typename](ast.lineno, ast.colno);
          propsT.forEach(function(prop, i) {
            ast[ast.fields[i]] = prop;
          });
        }
      }
      return depthFirst ? func(ast) || ast : ast;
    }
    function depthWalk(ast, func) {
      return walk(ast, func, true);
    }
    function _liftFilters(node, asyncFilters, prop) {
      var children = [];
      var walked = depthWalk(prop ? node[prop] : node, function(descNode) {
        var symbol;
        if (descNode instanceof nodes.Block) {
          return descNode;
        } else if (descNode instanceof nodes.Filter && lib.indexOf(asyncFilters, descNode.name.value) !== -1 || descNode instanceof nodes.CallExtensionAsync) {
          symbol = new nodes.Symbol(descNode.lineno, descNode.colno, gensym());
          children.push(new nodes.FilterAsync(descNode.lineno, descNode.colno, descNode.name, descNode.args, symbol));
        }
        return symbol;
      });
      if (prop) {
        node[prop] = walked;
      } else {
        node = walked;
      }
      if (children.length) {
        children.push(node);
        return new nodes.NodeList(node.lineno, node.colno, children);
      } else {
        return node;
      }
    }
    function liftFilters(ast, asyncFilters) {
      return depthWalk(ast, function(node) {
        if (node instanceof nodes.Output) {
          return _liftFilters(node, asyncFilters);
        } else if (node instanceof nodes.Set) {
          return _liftFilters(node, asyncFilters, "value");
        } else if (node instanceof nodes.For) {
          return _liftFilters(node, asyncFilters, "arr");
        } else if (node instanceof nodes.If) {
          return _liftFilters(node, asyncFilters, "cond");
        } else if (node instanceof nodes.CallExtension) {
          return _liftFilters(node, asyncFilters, "args");
        } else {
          return void 0;
        }
      });
    }
    function liftSuper(ast) {
      return walk(ast, function(blockNode) {
        if (!(blockNode instanceof nodes.Block)) {
          return;
        }
        var hasSuper = false;
        var symbol = gensym();
        blockNode.body = walk(blockNode.body, function(node) {
          if (node instanceof nodes.FunCall && node.name.value === "super") {
            hasSuper = true;
            return new nodes.Symbol(node.lineno, node.colno, symbol);
          }
        });
        if (hasSuper) {
          blockNode.body.children.unshift(new nodes.Super(0, 0, blockNode.name, new nodes.Symbol(0, 0, symbol)));
        }
      });
    }
    function convertStatements(ast) {
      return depthWalk(ast, function(node) {
        if (!(node instanceof nodes.If) && !(node instanceof nodes.For)) {
          return void 0;
        }
        var async = false;
        walk(node, function(child) {
          if (child instanceof nodes.FilterAsync || child instanceof nodes.IfAsync || child instanceof nodes.AsyncEach || child instanceof nodes.AsyncAll || child instanceof nodes.CallExtensionAsync) {
            async = true;
            return child;
          }
          return void 0;
        });
        if (async) {
          if (node instanceof nodes.If) {
            return new nodes.IfAsync(node.lineno, node.colno, node.cond, node.body, node.else_);
          } else if (node instanceof nodes.For && !(node instanceof nodes.AsyncAll)) {
            return new nodes.AsyncEach(node.lineno, node.colno, node.arr, node.name, node.body, node.else_);
          }
        }
        return void 0;
      });
    }
    function cps(ast, asyncFilters) {
      return convertStatements(liftSuper(liftFilters(ast, asyncFilters)));
    }
    function transform2(ast, asyncFilters) {
      return cps(ast, asyncFilters || []);
    }
    module.exports = {
      transform: transform2
    };
  }
});

// ../../../work/main/node_modules/nunjucks/src/runtime.js
var require_runtime = __commonJS({
  "../../../work/main/node_modules/nunjucks/src/runtime.js"(exports, module) {
    "use strict";
    var lib = require_lib();
    var arrayFrom = Array.from;
    var supportsIterators = typeof Symbol === "function" && Symbol.iterator && typeof arrayFrom === "function";
    var Frame = /* @__PURE__ */ (function() {
      function Frame2(parent, isolateWrites) {
        this.variables = /* @__PURE__ */ Object.create(null);
        this.parent = parent;
        this.topLevel = false;
        this.isolateWrites = isolateWrites;
      }
      var _proto = Frame2.prototype;
      _proto.set = function set(name, val, resolveUp) {
        var parts = name.split(".");
        var obj = this.variables;
        var frame = this;
        if (resolveUp) {
          if (frame = this.resolve(parts[0], true)) {
            frame.set(name, val);
            return;
          }
        }
        for (var i = 0; i < parts.length - 1; i++) {
          var id = parts[i];
          if (!obj[id]) {
            obj[id] = {};
          }
          obj = obj[id];
        }
        obj[parts[parts.length - 1]] = val;
      };
      _proto.get = function get(name) {
        var val = this.variables[name];
        if (val !== void 0) {
          return val;
        }
        return null;
      };
      _proto.lookup = function lookup(name) {
        var p = this.parent;
        var val = this.variables[name];
        if (val !== void 0) {
          return val;
        }
        return p && p.lookup(name);
      };
      _proto.resolve = function resolve(name, forWrite) {
        var p = forWrite && this.isolateWrites ? void 0 : this.parent;
        var val = this.variables[name];
        if (val !== void 0) {
          return this;
        }
        return p && p.resolve(name);
      };
      _proto.push = function push(isolateWrites) {
        return new Frame2(this, isolateWrites);
      };
      _proto.pop = function pop() {
        return this.parent;
      };
      return Frame2;
    })();
    function makeMacro(argNames, kwargNames, func) {
      return function macro() {
        for (var _len = arguments.length, macroArgs = new Array(_len), _key = 0; _key < _len; _key++) {
          macroArgs[_key] = arguments[_key];
        }
        var argCount = numArgs(macroArgs);
        var args;
        var kwargs = getKeywordArgs(macroArgs);
        if (argCount > argNames.length) {
          args = macroArgs.slice(0, argNames.length);
          macroArgs.slice(args.length, argCount).forEach(function(val, i2) {
            if (i2 < kwargNames.length) {
              kwargs[kwargNames[i2]] = val;
            }
          });
          args.push(kwargs);
        } else if (argCount < argNames.length) {
          args = macroArgs.slice(0, argCount);
          for (var i = argCount; i < argNames.length; i++) {
            var arg = argNames[i];
            args.push(kwargs[arg]);
            delete kwargs[arg];
          }
          args.push(kwargs);
        } else {
          args = macroArgs;
        }
        return func.apply(this, args);
      };
    }
    function makeKeywordArgs(obj) {
      obj.__keywords = true;
      return obj;
    }
    function isKeywordArgs(obj) {
      return obj && Object.prototype.hasOwnProperty.call(obj, "__keywords");
    }
    function getKeywordArgs(args) {
      var len = args.length;
      if (len) {
        var lastArg = args[len - 1];
        if (isKeywordArgs(lastArg)) {
          return lastArg;
        }
      }
      return {};
    }
    function numArgs(args) {
      var len = args.length;
      if (len === 0) {
        return 0;
      }
      var lastArg = args[len - 1];
      if (isKeywordArgs(lastArg)) {
        return len - 1;
      } else {
        return len;
      }
    }
    function SafeString(val) {
      if (typeof val !== "string") {
        return val;
      }
      this.val = val;
      this.length = val.length;
    }
    SafeString.prototype = Object.create(String.prototype, {
      length: {
        writable: true,
        configurable: true,
        value: 0
      }
    });
    SafeString.prototype.valueOf = function valueOf() {
      return this.val;
    };
    SafeString.prototype.toString = function toString() {
      return this.val;
    };
    function copySafeness(dest, target) {
      if (dest instanceof SafeString) {
        return new SafeString(target);
      }
      return target.toString();
    }
    function markSafe(val) {
      var type = typeof val;
      if (type === "string") {
        return new SafeString(val);
      } else if (type !== "function") {
        return val;
      } else {
        return function wrapSafe(args) {
          var ret = val.apply(this, arguments);
          if (typeof ret === "string") {
            return new SafeString(ret);
          }
          return ret;
        };
      }
    }
    function suppressValue(val, autoescape) {
      val = val !== void 0 && val !== null ? val : "";
      if (autoescape && !(val instanceof SafeString)) {
        val = lib.escape(val.toString());
      }
      return val;
    }
    function ensureDefined(val, lineno, colno) {
      if (val === null || val === void 0) {
        throw new lib.TemplateError("attempted to output null or undefined value", lineno + 1, colno + 1);
      }
      return val;
    }
    function memberLookup(obj, val) {
      if (obj === void 0 || obj === null) {
        return void 0;
      }
      if (typeof obj[val] === "function") {
        return function() {
          for (var _len2 = arguments.length, args = new Array(_len2), _key2 = 0; _key2 < _len2; _key2++) {
            args[_key2] = arguments[_key2];
          }
          return obj[val].apply(obj, args);
        };
      }
      return obj[val];
    }
    function callWrap(obj, name, context, args) {
      if (!obj) {
        throw new Error("Unable to call `" + name + "`, which is undefined or falsey");
      } else if (typeof obj !== "function") {
        throw new Error("Unable to call `" + name + "`, which is not a function");
      }
      return obj.apply(context, args);
    }
    function contextOrFrameLookup(context, frame, name) {
      var val = frame.lookup(name);
      return val !== void 0 ? val : context.lookup(name);
    }
    function handleError(error2, lineno, colno) {
      if (error2.lineno) {
        return error2;
      } else {
        return new lib.TemplateError(error2, lineno, colno);
      }
    }
    function asyncEach(arr, dimen, iter, cb) {
      if (lib.isArray(arr)) {
        var len = arr.length;
        lib.asyncIter(arr, function iterCallback(item, i, next) {
          switch (dimen) {
            case 1:
              iter(item, i, len, next);
              break;
            case 2:
              iter(item[0], item[1], i, len, next);
              break;
            case 3:
              iter(item[0], item[1], item[2], i, len, next);
              break;
            default:
              item.push(i, len, next);
              iter.apply(this, item);
          }
        }, cb);
      } else {
        lib.asyncFor(arr, function iterCallback(key, val, i, len2, next) {
          iter(key, val, i, len2, next);
        }, cb);
      }
    }
    function asyncAll(arr, dimen, func, cb) {
      var finished = 0;
      var len;
      var outputArr;
      function done(i2, output) {
        finished++;
        outputArr[i2] = output;
        if (finished === len) {
          cb(null, outputArr.join(""));
        }
      }
      if (lib.isArray(arr)) {
        len = arr.length;
        outputArr = new Array(len);
        if (len === 0) {
          cb(null, "");
        } else {
          for (var i = 0; i < arr.length; i++) {
            var item = arr[i];
            switch (dimen) {
              case 1:
                func(item, i, len, done);
                break;
              case 2:
                func(item[0], item[1], i, len, done);
                break;
              case 3:
                func(item[0], item[1], item[2], i, len, done);
                break;
              default:
                item.push(i, len, done);
                func.apply(this, item);
            }
          }
        }
      } else {
        var keys = lib.keys(arr || {});
        len = keys.length;
        outputArr = new Array(len);
        if (len === 0) {
          cb(null, "");
        } else {
          for (var _i = 0; _i < keys.length; _i++) {
            var k = keys[_i];
            func(k, arr[k], _i, len, done);
          }
        }
      }
    }
    function fromIterator(arr) {
      if (typeof arr !== "object" || arr === null || lib.isArray(arr)) {
        return arr;
      } else if (supportsIterators && Symbol.iterator in arr) {
        return arrayFrom(arr);
      } else {
        return arr;
      }
    }
    module.exports = {
      Frame,
      makeMacro,
      makeKeywordArgs,
      numArgs,
      suppressValue,
      ensureDefined,
      memberLookup,
      contextOrFrameLookup,
      callWrap,
      handleError,
      isArray: lib.isArray,
      keys: lib.keys,
      SafeString,
      copySafeness,
      markSafe,
      asyncEach,
      asyncAll,
      inOperator: lib.inOperator,
      fromIterator
    };
  }
});

// ../../../work/main/node_modules/nunjucks/src/compiler.js
var require_compiler = __commonJS({
  "../../../work/main/node_modules/nunjucks/src/compiler.js"(exports, module) {
    "use strict";
    function _inheritsLoose(subClass, superClass) {
      subClass.prototype = Object.create(superClass.prototype);
      subClass.prototype.constructor = subClass;
      _setPrototypeOf(subClass, superClass);
    }
    function _setPrototypeOf(o, p) {
      _setPrototypeOf = Object.setPrototypeOf ? Object.setPrototypeOf.bind() : function _setPrototypeOf2(o2, p2) {
        o2.__proto__ = p2;
        return o2;
      };
      return _setPrototypeOf(o, p);
    }
    var parser = require_parser();
    var transformer2 = require_transformer();
    var nodes = require_nodes();
    var _require = require_lib();
    var TemplateError = _require.TemplateError;
    var _require2 = require_runtime();
    var Frame = _require2.Frame;
    var _require3 = require_object();
    var Obj = _require3.Obj;
    var compareOps = {
      "==": "==",
      "===": "===",
      "!=": "!=",
      "!==": "!==",
      "<": "<",
      ">": ">",
      "<=": "<=",
      ">=": ">="
    };
    var Compiler = /* @__PURE__ */ (function(_Obj) {
      _inheritsLoose(Compiler2, _Obj);
      function Compiler2() {
        return _Obj.apply(this, arguments) || this;
      }
      var _proto = Compiler2.prototype;
      _proto.init = function init(templateName, throwOnUndefined) {
        this.templateName = templateName;
        this.codebuf = [];
        this.lastId = 0;
        this.buffer = null;
        this.bufferStack = [];
        this._scopeClosers = "";
        this.inBlock = false;
        this.throwOnUndefined = throwOnUndefined;
      };
      _proto.fail = function fail(msg, lineno, colno) {
        if (lineno !== void 0) {
          lineno += 1;
        }
        if (colno !== void 0) {
          colno += 1;
        }
        throw new TemplateError(msg, lineno, colno);
      };
      _proto._pushBuffer = function _pushBuffer() {
        var id = this._tmpid();
        this.bufferStack.push(this.buffer);
        this.buffer = id;
        this._emit("var " + this.buffer + ' = "";');
        return id;
      };
      _proto._popBuffer = function _popBuffer() {
        this.buffer = this.bufferStack.pop();
      };
      _proto._emit = function _emit(code) {
        this.codebuf.push(code);
      };
      _proto._emitLine = function _emitLine(code) {
        this._emit(code + "\n");
      };
      _proto._emitLines = function _emitLines() {
        var _this = this;
        for (var _len = arguments.length, lines = new Array(_len), _key = 0; _key < _len; _key++) {
          lines[_key] = arguments[_key];
        }
        lines.forEach(function(line) {
          return _this._emitLine(line);
        });
      };
      _proto._emitFuncBegin = function _emitFuncBegin(node, name) {
        this.buffer = "output";
        this._scopeClosers = "";
        this._emitLine("function " + name + "(env, context, frame, runtime, cb) {");
        this._emitLine("var lineno = " + node.lineno + ";");
        this._emitLine("var colno = " + node.colno + ";");
        this._emitLine("var " + this.buffer + ' = "";');
        this._emitLine("try {");
      };
      _proto._emitFuncEnd = function _emitFuncEnd(noReturn) {
        if (!noReturn) {
          this._emitLine("cb(null, " + this.buffer + ");");
        }
        this._closeScopeLevels();
        this._emitLine("} catch (e) {");
        this._emitLine("  cb(runtime.handleError(e, lineno, colno));");
        this._emitLine("}");
        this._emitLine("}");
        this.buffer = null;
      };
      _proto._addScopeLevel = function _addScopeLevel() {
        this._scopeClosers += "})";
      };
      _proto._closeScopeLevels = function _closeScopeLevels() {
        this._emitLine(this._scopeClosers + ";");
        this._scopeClosers = "";
      };
      _proto._withScopedSyntax = function _withScopedSyntax(func) {
        var _scopeClosers = this._scopeClosers;
        this._scopeClosers = "";
        func.call(this);
        this._closeScopeLevels();
        this._scopeClosers = _scopeClosers;
      };
      _proto._makeCallback = function _makeCallback(res) {
        var err = this._tmpid();
        return "function(" + err + (res ? "," + res : "") + ") {\nif(" + err + ") { cb(" + err + "); return; }";
      };
      _proto._tmpid = function _tmpid() {
        this.lastId++;
        return "t_" + this.lastId;
      };
      _proto._templateName = function _templateName() {
        return this.templateName == null ? "undefined" : JSON.stringify(this.templateName);
      };
      _proto._compileChildren = function _compileChildren(node, frame) {
        var _this2 = this;
        node.children.forEach(function(child) {
          _this2.compile(child, frame);
        });
      };
      _proto._compileAggregate = function _compileAggregate(node, frame, startChar, endChar) {
        var _this3 = this;
        if (startChar) {
          this._emit(startChar);
        }
        node.children.forEach(function(child, i) {
          if (i > 0) {
            _this3._emit(",");
          }
          _this3.compile(child, frame);
        });
        if (endChar) {
          this._emit(endChar);
        }
      };
      _proto._compileExpression = function _compileExpression(node, frame) {
        this.assertType(node, nodes.Literal, nodes.Symbol, nodes.Group, nodes.Array, nodes.Dict, nodes.FunCall, nodes.Caller, nodes.Filter, nodes.LookupVal, nodes.Compare, nodes.InlineIf, nodes.In, nodes.Is, nodes.And, nodes.Or, nodes.Not, nodes.Add, nodes.Concat, nodes.Sub, nodes.Mul, nodes.Div, nodes.FloorDiv, nodes.Mod, nodes.Pow, nodes.Neg, nodes.Pos, nodes.Compare, nodes.NodeList);
        this.compile(node, frame);
      };
      _proto.assertType = function assertType(node) {
        for (var _len2 = arguments.length, types = new Array(_len2 > 1 ? _len2 - 1 : 0), _key2 = 1; _key2 < _len2; _key2++) {
          types[_key2 - 1] = arguments[_key2];
        }
        if (!types.some(function(t) {
          return node instanceof t;
        })) {
          this.fail("assertType: invalid type: " + node.typename, node.lineno, node.colno);
        }
      };
      _proto.compileCallExtension = function compileCallExtension(node, frame, async) {
        var _this4 = this;
        var args = node.args;
        var contentArgs = node.contentArgs;
        var autoescape = typeof node.autoescape === "boolean" ? node.autoescape : true;
        if (!async) {
          this._emit(this.buffer + " += runtime.suppressValue(");
        }
        this._emit('env.getExtension("' + node.extName + '")["' + node.prop + '"](');
        this._emit("context");
        if (args || contentArgs) {
          this._emit(",");
        }
        if (args) {
          if (!(args instanceof nodes.NodeList)) {
            this.fail("compileCallExtension: arguments must be a NodeList, use `parser.parseSignature`");
          }
          args.children.forEach(function(arg, i) {
            _this4._compileExpression(arg, frame);
            if (i !== args.children.length - 1 || contentArgs.length) {
              _this4._emit(",");
            }
          });
        }
        if (contentArgs.length) {
          contentArgs.forEach(function(arg, i) {
            if (i > 0) {
              _this4._emit(",");
            }
            if (arg) {
              _this4._emitLine("function(cb) {");
              _this4._emitLine("if(!cb) { cb = function(err) { if(err) { throw err; }}}");
              var id = _this4._pushBuffer();
              _this4._withScopedSyntax(function() {
                _this4.compile(arg, frame);
                _this4._emitLine("cb(null, " + id + ");");
              });
              _this4._popBuffer();
              _this4._emitLine("return " + id + ";");
              _this4._emitLine("}");
            } else {
              _this4._emit("null");
            }
          });
        }
        if (async) {
          var res = this._tmpid();
          this._emitLine(", " + this._makeCallback(res));
          this._emitLine(this.buffer + " += runtime.suppressValue(" + res + ", " + autoescape + " && env.opts.autoescape);");
          this._addScopeLevel();
        } else {
          this._emit(")");
          this._emit(", " + autoescape + " && env.opts.autoescape);\n");
        }
      };
      _proto.compileCallExtensionAsync = function compileCallExtensionAsync(node, frame) {
        this.compileCallExtension(node, frame, true);
      };
      _proto.compileNodeList = function compileNodeList(node, frame) {
        this._compileChildren(node, frame);
      };
      _proto.compileLiteral = function compileLiteral(node) {
        if (typeof node.value === "string") {
          var val = node.value.replace(/\\/g, "\\\\");
          val = val.replace(/"/g, '\\"');
          val = val.replace(/\n/g, "\\n");
          val = val.replace(/\r/g, "\\r");
          val = val.replace(/\t/g, "\\t");
          val = val.replace(/\u2028/g, "\\u2028");
          this._emit('"' + val + '"');
        } else if (node.value === null) {
          this._emit("null");
        } else {
          this._emit(node.value.toString());
        }
      };
      _proto.compileSymbol = function compileSymbol(node, frame) {
        var name = node.value;
        var v = frame.lookup(name);
        if (v) {
          this._emit(v);
        } else {
          this._emit('runtime.contextOrFrameLookup(context, frame, "' + name + '")');
        }
      };
      _proto.compileGroup = function compileGroup(node, frame) {
        this._compileAggregate(node, frame, "(", ")");
      };
      _proto.compileArray = function compileArray(node, frame) {
        this._compileAggregate(node, frame, "[", "]");
      };
      _proto.compileDict = function compileDict(node, frame) {
        this._compileAggregate(node, frame, "{", "}");
      };
      _proto.compilePair = function compilePair(node, frame) {
        var key = node.key;
        var val = node.value;
        if (key instanceof nodes.Symbol) {
          key = new nodes.Literal(key.lineno, key.colno, key.value);
        } else if (!(key instanceof nodes.Literal && typeof key.value === "string")) {
          this.fail("compilePair: Dict keys must be strings or names", key.lineno, key.colno);
        }
        this.compile(key, frame);
        this._emit(": ");
        this._compileExpression(val, frame);
      };
      _proto.compileInlineIf = function compileInlineIf(node, frame) {
        this._emit("(");
        this.compile(node.cond, frame);
        this._emit("?");
        this.compile(node.body, frame);
        this._emit(":");
        if (node.else_ !== null) {
          this.compile(node.else_, frame);
        } else {
          this._emit('""');
        }
        this._emit(")");
      };
      _proto.compileIn = function compileIn(node, frame) {
        this._emit("runtime.inOperator(");
        this.compile(node.left, frame);
        this._emit(",");
        this.compile(node.right, frame);
        this._emit(")");
      };
      _proto.compileIs = function compileIs(node, frame) {
        var right = node.right.name ? node.right.name.value : node.right.value;
        this._emit('env.getTest("' + right + '").call(context, ');
        this.compile(node.left, frame);
        if (node.right.args) {
          this._emit(",");
          this.compile(node.right.args, frame);
        }
        this._emit(") === true");
      };
      _proto._binOpEmitter = function _binOpEmitter(node, frame, str) {
        this.compile(node.left, frame);
        this._emit(str);
        this.compile(node.right, frame);
      };
      _proto.compileOr = function compileOr(node, frame) {
        return this._binOpEmitter(node, frame, " || ");
      };
      _proto.compileAnd = function compileAnd(node, frame) {
        return this._binOpEmitter(node, frame, " && ");
      };
      _proto.compileAdd = function compileAdd(node, frame) {
        return this._binOpEmitter(node, frame, " + ");
      };
      _proto.compileConcat = function compileConcat(node, frame) {
        return this._binOpEmitter(node, frame, ' + "" + ');
      };
      _proto.compileSub = function compileSub(node, frame) {
        return this._binOpEmitter(node, frame, " - ");
      };
      _proto.compileMul = function compileMul(node, frame) {
        return this._binOpEmitter(node, frame, " * ");
      };
      _proto.compileDiv = function compileDiv(node, frame) {
        return this._binOpEmitter(node, frame, " / ");
      };
      _proto.compileMod = function compileMod(node, frame) {
        return this._binOpEmitter(node, frame, " % ");
      };
      _proto.compileNot = function compileNot(node, frame) {
        this._emit("!");
        this.compile(node.target, frame);
      };
      _proto.compileFloorDiv = function compileFloorDiv(node, frame) {
        this._emit("Math.floor(");
        this.compile(node.left, frame);
        this._emit(" / ");
        this.compile(node.right, frame);
        this._emit(")");
      };
      _proto.compilePow = function compilePow(node, frame) {
        this._emit("Math.pow(");
        this.compile(node.left, frame);
        this._emit(", ");
        this.compile(node.right, frame);
        this._emit(")");
      };
      _proto.compileNeg = function compileNeg(node, frame) {
        this._emit("-");
        this.compile(node.target, frame);
      };
      _proto.compilePos = function compilePos(node, frame) {
        this._emit("+");
        this.compile(node.target, frame);
      };
      _proto.compileCompare = function compileCompare(node, frame) {
        var _this5 = this;
        this.compile(node.expr, frame);
        node.ops.forEach(function(op) {
          _this5._emit(" " + compareOps[op.type] + " ");
          _this5.compile(op.expr, frame);
        });
      };
      _proto.compileLookupVal = function compileLookupVal(node, frame) {
        this._emit("runtime.memberLookup((");
        this._compileExpression(node.target, frame);
        this._emit("),");
        this._compileExpression(node.val, frame);
        this._emit(")");
      };
      _proto._getNodeName = function _getNodeName(node) {
        switch (node.typename) {
          case "Symbol":
            return node.value;
          case "FunCall":
            return "the return value of (" + this._getNodeName(node.name) + ")";
          case "LookupVal":
            return this._getNodeName(node.target) + '["' + this._getNodeName(node.val) + '"]';
          case "Literal":
            return node.value.toString();
          default:
            return "--expression--";
        }
      };
      _proto.compileFunCall = function compileFunCall(node, frame) {
        this._emit("(lineno = " + node.lineno + ", colno = " + node.colno + ", ");
        this._emit("runtime.callWrap(");
        this._compileExpression(node.name, frame);
        this._emit(', "' + this._getNodeName(node.name).replace(/"/g, '\\"') + '", context, ');
        this._compileAggregate(node.args, frame, "[", "])");
        this._emit(")");
      };
      _proto.compileFilter = function compileFilter(node, frame) {
        var name = node.name;
        this.assertType(name, nodes.Symbol);
        this._emit('env.getFilter("' + name.value + '").call(context, ');
        this._compileAggregate(node.args, frame);
        this._emit(")");
      };
      _proto.compileFilterAsync = function compileFilterAsync(node, frame) {
        var name = node.name;
        var symbol = node.symbol.value;
        this.assertType(name, nodes.Symbol);
        frame.set(symbol, symbol);
        this._emit('env.getFilter("' + name.value + '").call(context, ');
        this._compileAggregate(node.args, frame);
        this._emitLine(", " + this._makeCallback(symbol));
        this._addScopeLevel();
      };
      _proto.compileKeywordArgs = function compileKeywordArgs(node, frame) {
        this._emit("runtime.makeKeywordArgs(");
        this.compileDict(node, frame);
        this._emit(")");
      };
      _proto.compileSet = function compileSet(node, frame) {
        var _this6 = this;
        var ids = [];
        node.targets.forEach(function(target) {
          var name = target.value;
          var id = frame.lookup(name);
          if (id === null || id === void 0) {
            id = _this6._tmpid();
            _this6._emitLine("var " + id + ";");
          }
          ids.push(id);
        });
        if (node.value) {
          this._emit(ids.join(" = ") + " = ");
          this._compileExpression(node.value, frame);
          this._emitLine(";");
        } else {
          this._emit(ids.join(" = ") + " = ");
          this.compile(node.body, frame);
          this._emitLine(";");
        }
        node.targets.forEach(function(target, i) {
          var id = ids[i];
          var name = target.value;
          _this6._emitLine('frame.set("' + name + '", ' + id + ", true);");
          _this6._emitLine("if(frame.topLevel) {");
          _this6._emitLine('context.setVariable("' + name + '", ' + id + ");");
          _this6._emitLine("}");
          if (name.charAt(0) !== "_") {
            _this6._emitLine("if(frame.topLevel) {");
            _this6._emitLine('context.addExport("' + name + '", ' + id + ");");
            _this6._emitLine("}");
          }
        });
      };
      _proto.compileSwitch = function compileSwitch(node, frame) {
        var _this7 = this;
        this._emit("switch (");
        this.compile(node.expr, frame);
        this._emit(") {");
        node.cases.forEach(function(c, i) {
          _this7._emit("case ");
          _this7.compile(c.cond, frame);
          _this7._emit(": ");
          _this7.compile(c.body, frame);
          if (c.body.children.length) {
            _this7._emitLine("break;");
          }
        });
        if (node.default) {
          this._emit("default:");
          this.compile(node.default, frame);
        }
        this._emit("}");
      };
      _proto.compileIf = function compileIf(node, frame, async) {
        var _this8 = this;
        this._emit("if(");
        this._compileExpression(node.cond, frame);
        this._emitLine(") {");
        this._withScopedSyntax(function() {
          _this8.compile(node.body, frame);
          if (async) {
            _this8._emit("cb()");
          }
        });
        if (node.else_) {
          this._emitLine("}\nelse {");
          this._withScopedSyntax(function() {
            _this8.compile(node.else_, frame);
            if (async) {
              _this8._emit("cb()");
            }
          });
        } else if (async) {
          this._emitLine("}\nelse {");
          this._emit("cb()");
        }
        this._emitLine("}");
      };
      _proto.compileIfAsync = function compileIfAsync(node, frame) {
        this._emit("(function(cb) {");
        this.compileIf(node, frame, true);
        this._emit("})(" + this._makeCallback());
        this._addScopeLevel();
      };
      _proto._emitLoopBindings = function _emitLoopBindings(node, arr, i, len) {
        var _this9 = this;
        var bindings = [{
          name: "index",
          val: i + " + 1"
        }, {
          name: "index0",
          val: i
        }, {
          name: "revindex",
          val: len + " - " + i
        }, {
          name: "revindex0",
          val: len + " - " + i + " - 1"
        }, {
          name: "first",
          val: i + " === 0"
        }, {
          name: "last",
          val: i + " === " + len + " - 1"
        }, {
          name: "length",
          val: len
        }];
        bindings.forEach(function(b) {
          _this9._emitLine('frame.set("loop.' + b.name + '", ' + b.val + ");");
        });
      };
      _proto.compileFor = function compileFor(node, frame) {
        var _this10 = this;
        var i = this._tmpid();
        var len = this._tmpid();
        var arr = this._tmpid();
        frame = frame.push();
        this._emitLine("frame = frame.push();");
        this._emit("var " + arr + " = ");
        this._compileExpression(node.arr, frame);
        this._emitLine(";");
        this._emit("if(" + arr + ") {");
        this._emitLine(arr + " = runtime.fromIterator(" + arr + ");");
        if (node.name instanceof nodes.Array) {
          this._emitLine("var " + i + ";");
          this._emitLine("if(runtime.isArray(" + arr + ")) {");
          this._emitLine("var " + len + " = " + arr + ".length;");
          this._emitLine("for(" + i + "=0; " + i + " < " + arr + ".length; " + i + "++) {");
          node.name.children.forEach(function(child, u) {
            var tid = _this10._tmpid();
            _this10._emitLine("var " + tid + " = " + arr + "[" + i + "][" + u + "];");
            _this10._emitLine('frame.set("' + child + '", ' + arr + "[" + i + "][" + u + "]);");
            frame.set(node.name.children[u].value, tid);
          });
          this._emitLoopBindings(node, arr, i, len);
          this._withScopedSyntax(function() {
            _this10.compile(node.body, frame);
          });
          this._emitLine("}");
          this._emitLine("} else {");
          var _node$name$children = node.name.children, key = _node$name$children[0], val = _node$name$children[1];
          var k = this._tmpid();
          var v = this._tmpid();
          frame.set(key.value, k);
          frame.set(val.value, v);
          this._emitLine(i + " = -1;");
          this._emitLine("var " + len + " = runtime.keys(" + arr + ").length;");
          this._emitLine("for(var " + k + " in " + arr + ") {");
          this._emitLine(i + "++;");
          this._emitLine("var " + v + " = " + arr + "[" + k + "];");
          this._emitLine('frame.set("' + key.value + '", ' + k + ");");
          this._emitLine('frame.set("' + val.value + '", ' + v + ");");
          this._emitLoopBindings(node, arr, i, len);
          this._withScopedSyntax(function() {
            _this10.compile(node.body, frame);
          });
          this._emitLine("}");
          this._emitLine("}");
        } else {
          var _v = this._tmpid();
          frame.set(node.name.value, _v);
          this._emitLine("var " + len + " = " + arr + ".length;");
          this._emitLine("for(var " + i + "=0; " + i + " < " + arr + ".length; " + i + "++) {");
          this._emitLine("var " + _v + " = " + arr + "[" + i + "];");
          this._emitLine('frame.set("' + node.name.value + '", ' + _v + ");");
          this._emitLoopBindings(node, arr, i, len);
          this._withScopedSyntax(function() {
            _this10.compile(node.body, frame);
          });
          this._emitLine("}");
        }
        this._emitLine("}");
        if (node.else_) {
          this._emitLine("if (!" + len + ") {");
          this.compile(node.else_, frame);
          this._emitLine("}");
        }
        this._emitLine("frame = frame.pop();");
      };
      _proto._compileAsyncLoop = function _compileAsyncLoop(node, frame, parallel) {
        var _this11 = this;
        var i = this._tmpid();
        var len = this._tmpid();
        var arr = this._tmpid();
        var asyncMethod = parallel ? "asyncAll" : "asyncEach";
        frame = frame.push();
        this._emitLine("frame = frame.push();");
        this._emit("var " + arr + " = runtime.fromIterator(");
        this._compileExpression(node.arr, frame);
        this._emitLine(");");
        if (node.name instanceof nodes.Array) {
          var arrayLen = node.name.children.length;
          this._emit("runtime." + asyncMethod + "(" + arr + ", " + arrayLen + ", function(");
          node.name.children.forEach(function(name) {
            _this11._emit(name.value + ",");
          });
          this._emit(i + "," + len + ",next) {");
          node.name.children.forEach(function(name) {
            var id2 = name.value;
            frame.set(id2, id2);
            _this11._emitLine('frame.set("' + id2 + '", ' + id2 + ");");
          });
        } else {
          var id = node.name.value;
          this._emitLine("runtime." + asyncMethod + "(" + arr + ", 1, function(" + id + ", " + i + ", " + len + ",next) {");
          this._emitLine('frame.set("' + id + '", ' + id + ");");
          frame.set(id, id);
        }
        this._emitLoopBindings(node, arr, i, len);
        this._withScopedSyntax(function() {
          var buf;
          if (parallel) {
            buf = _this11._pushBuffer();
          }
          _this11.compile(node.body, frame);
          _this11._emitLine("next(" + i + (buf ? "," + buf : "") + ");");
          if (parallel) {
            _this11._popBuffer();
          }
        });
        var output = this._tmpid();
        this._emitLine("}, " + this._makeCallback(output));
        this._addScopeLevel();
        if (parallel) {
          this._emitLine(this.buffer + " += " + output + ";");
        }
        if (node.else_) {
          this._emitLine("if (!" + arr + ".length) {");
          this.compile(node.else_, frame);
          this._emitLine("}");
        }
        this._emitLine("frame = frame.pop();");
      };
      _proto.compileAsyncEach = function compileAsyncEach(node, frame) {
        this._compileAsyncLoop(node, frame);
      };
      _proto.compileAsyncAll = function compileAsyncAll(node, frame) {
        this._compileAsyncLoop(node, frame, true);
      };
      _proto._compileMacro = function _compileMacro(node, frame) {
        var _this12 = this;
        var args = [];
        var kwargs = null;
        var funcId = "macro_" + this._tmpid();
        var keepFrame = frame !== void 0;
        node.args.children.forEach(function(arg, i) {
          if (i === node.args.children.length - 1 && arg instanceof nodes.Dict) {
            kwargs = arg;
          } else {
            _this12.assertType(arg, nodes.Symbol);
            args.push(arg);
          }
        });
        var realNames = [].concat(args.map(function(n) {
          return "l_" + n.value;
        }), ["kwargs"]);
        var argNames = args.map(function(n) {
          return '"' + n.value + '"';
        });
        var kwargNames = (kwargs && kwargs.children || []).map(function(n) {
          return '"' + n.key.value + '"';
        });
        var currFrame;
        if (keepFrame) {
          currFrame = frame.push(true);
        } else {
          currFrame = new Frame();
        }
        this._emitLines("var " + funcId + " = runtime.makeMacro(", "[" + argNames.join(", ") + "], ", "[" + kwargNames.join(", ") + "], ", "function (" + realNames.join(", ") + ") {", "var callerFrame = frame;", "frame = " + (keepFrame ? "frame.push(true);" : "new runtime.Frame();"), "kwargs = kwargs || {};", 'if (Object.prototype.hasOwnProperty.call(kwargs, "caller")) {', 'frame.set("caller", kwargs.caller); }');
        args.forEach(function(arg) {
          _this12._emitLine('frame.set("' + arg.value + '", l_' + arg.value + ");");
          currFrame.set(arg.value, "l_" + arg.value);
        });
        if (kwargs) {
          kwargs.children.forEach(function(pair) {
            var name = pair.key.value;
            _this12._emit('frame.set("' + name + '", ');
            _this12._emit('Object.prototype.hasOwnProperty.call(kwargs, "' + name + '")');
            _this12._emit(' ? kwargs["' + name + '"] : ');
            _this12._compileExpression(pair.value, currFrame);
            _this12._emit(");");
          });
        }
        var bufferId = this._pushBuffer();
        this._withScopedSyntax(function() {
          _this12.compile(node.body, currFrame);
        });
        this._emitLine("frame = " + (keepFrame ? "frame.pop();" : "callerFrame;"));
        this._emitLine("return new runtime.SafeString(" + bufferId + ");");
        this._emitLine("});");
        this._popBuffer();
        return funcId;
      };
      _proto.compileMacro = function compileMacro(node, frame) {
        var funcId = this._compileMacro(node);
        var name = node.name.value;
        frame.set(name, funcId);
        if (frame.parent) {
          this._emitLine('frame.set("' + name + '", ' + funcId + ");");
        } else {
          if (node.name.value.charAt(0) !== "_") {
            this._emitLine('context.addExport("' + name + '");');
          }
          this._emitLine('context.setVariable("' + name + '", ' + funcId + ");");
        }
      };
      _proto.compileCaller = function compileCaller(node, frame) {
        this._emit("(function (){");
        var funcId = this._compileMacro(node, frame);
        this._emit("return " + funcId + ";})()");
      };
      _proto._compileGetTemplate = function _compileGetTemplate(node, frame, eagerCompile, ignoreMissing) {
        var parentTemplateId = this._tmpid();
        var parentName = this._templateName();
        var cb = this._makeCallback(parentTemplateId);
        var eagerCompileArg = eagerCompile ? "true" : "false";
        var ignoreMissingArg = ignoreMissing ? "true" : "false";
        this._emit("env.getTemplate(");
        this._compileExpression(node.template, frame);
        this._emitLine(", " + eagerCompileArg + ", " + parentName + ", " + ignoreMissingArg + ", " + cb);
        return parentTemplateId;
      };
      _proto.compileImport = function compileImport(node, frame) {
        var target = node.target.value;
        var id = this._compileGetTemplate(node, frame, false, false);
        this._addScopeLevel();
        this._emitLine(id + ".getExported(" + (node.withContext ? "context.getVariables(), frame, " : "") + this._makeCallback(id));
        this._addScopeLevel();
        frame.set(target, id);
        if (frame.parent) {
          this._emitLine('frame.set("' + target + '", ' + id + ");");
        } else {
          this._emitLine('context.setVariable("' + target + '", ' + id + ");");
        }
      };
      _proto.compileFromImport = function compileFromImport(node, frame) {
        var _this13 = this;
        var importedId = this._compileGetTemplate(node, frame, false, false);
        this._addScopeLevel();
        this._emitLine(importedId + ".getExported(" + (node.withContext ? "context.getVariables(), frame, " : "") + this._makeCallback(importedId));
        this._addScopeLevel();
        node.names.children.forEach(function(nameNode) {
          var name;
          var alias;
          var id = _this13._tmpid();
          if (nameNode instanceof nodes.Pair) {
            name = nameNode.key.value;
            alias = nameNode.value.value;
          } else {
            name = nameNode.value;
            alias = name;
          }
          _this13._emitLine("if(Object.prototype.hasOwnProperty.call(" + importedId + ', "' + name + '")) {');
          _this13._emitLine("var " + id + " = " + importedId + "." + name + ";");
          _this13._emitLine("} else {");
          _this13._emitLine(`cb(new Error("cannot import '` + name + `'")); return;`);
          _this13._emitLine("}");
          frame.set(alias, id);
          if (frame.parent) {
            _this13._emitLine('frame.set("' + alias + '", ' + id + ");");
          } else {
            _this13._emitLine('context.setVariable("' + alias + '", ' + id + ");");
          }
        });
      };
      _proto.compileBlock = function compileBlock(node) {
        var id = this._tmpid();
        if (!this.inBlock) {
          this._emit('(parentTemplate ? function(e, c, f, r, cb) { cb(""); } : ');
        }
        this._emit('context.getBlock("' + node.name.value + '")');
        if (!this.inBlock) {
          this._emit(")");
        }
        this._emitLine("(env, context, frame, runtime, " + this._makeCallback(id));
        this._emitLine(this.buffer + " += " + id + ";");
        this._addScopeLevel();
      };
      _proto.compileSuper = function compileSuper(node, frame) {
        var name = node.blockName.value;
        var id = node.symbol.value;
        var cb = this._makeCallback(id);
        this._emitLine('context.getSuper(env, "' + name + '", b_' + name + ", frame, runtime, " + cb);
        this._emitLine(id + " = runtime.markSafe(" + id + ");");
        this._addScopeLevel();
        frame.set(id, id);
      };
      _proto.compileExtends = function compileExtends(node, frame) {
        var k = this._tmpid();
        var parentTemplateId = this._compileGetTemplate(node, frame, true, false);
        this._emitLine("parentTemplate = " + parentTemplateId);
        this._emitLine("for(var " + k + " in parentTemplate.blocks) {");
        this._emitLine("context.addBlock(" + k + ", parentTemplate.blocks[" + k + "]);");
        this._emitLine("}");
        this._addScopeLevel();
      };
      _proto.compileInclude = function compileInclude(node, frame) {
        this._emitLine("var tasks = [];");
        this._emitLine("tasks.push(");
        this._emitLine("function(callback) {");
        var id = this._compileGetTemplate(node, frame, false, node.ignoreMissing);
        this._emitLine("callback(null," + id + ");});");
        this._emitLine("});");
        var id2 = this._tmpid();
        this._emitLine("tasks.push(");
        this._emitLine("function(template, callback){");
        this._emitLine("template.render(context.getVariables(), frame, " + this._makeCallback(id2));
        this._emitLine("callback(null," + id2 + ");});");
        this._emitLine("});");
        this._emitLine("tasks.push(");
        this._emitLine("function(result, callback){");
        this._emitLine(this.buffer + " += result;");
        this._emitLine("callback(null);");
        this._emitLine("});");
        this._emitLine("env.waterfall(tasks, function(){");
        this._addScopeLevel();
      };
      _proto.compileTemplateData = function compileTemplateData(node, frame) {
        this.compileLiteral(node, frame);
      };
      _proto.compileCapture = function compileCapture(node, frame) {
        var _this14 = this;
        var buffer = this.buffer;
        this.buffer = "output";
        this._emitLine("(function() {");
        this._emitLine('var output = "";');
        this._withScopedSyntax(function() {
          _this14.compile(node.body, frame);
        });
        this._emitLine("return output;");
        this._emitLine("})()");
        this.buffer = buffer;
      };
      _proto.compileOutput = function compileOutput(node, frame) {
        var _this15 = this;
        var children = node.children;
        children.forEach(function(child) {
          if (child instanceof nodes.TemplateData) {
            if (child.value) {
              _this15._emit(_this15.buffer + " += ");
              _this15.compileLiteral(child, frame);
              _this15._emitLine(";");
            }
          } else {
            _this15._emit(_this15.buffer + " += runtime.suppressValue(");
            if (_this15.throwOnUndefined) {
              _this15._emit("runtime.ensureDefined(");
            }
            _this15.compile(child, frame);
            if (_this15.throwOnUndefined) {
              _this15._emit("," + node.lineno + "," + node.colno + ")");
            }
            _this15._emit(", env.opts.autoescape);\n");
          }
        });
      };
      _proto.compileRoot = function compileRoot(node, frame) {
        var _this16 = this;
        if (frame) {
          this.fail("compileRoot: root node can't have frame");
        }
        frame = new Frame();
        this._emitFuncBegin(node, "root");
        this._emitLine("var parentTemplate = null;");
        this._compileChildren(node, frame);
        this._emitLine("if(parentTemplate) {");
        this._emitLine("parentTemplate.rootRenderFunc(env, context, frame, runtime, cb);");
        this._emitLine("} else {");
        this._emitLine("cb(null, " + this.buffer + ");");
        this._emitLine("}");
        this._emitFuncEnd(true);
        this.inBlock = true;
        var blockNames = [];
        var blocks = node.findAll(nodes.Block);
        blocks.forEach(function(block, i) {
          var name = block.name.value;
          if (blockNames.indexOf(name) !== -1) {
            throw new Error('Block "' + name + '" defined more than once.');
          }
          blockNames.push(name);
          _this16._emitFuncBegin(block, "b_" + name);
          var tmpFrame = new Frame();
          _this16._emitLine("var frame = frame.push(true);");
          _this16.compile(block.body, tmpFrame);
          _this16._emitFuncEnd();
        });
        this._emitLine("return {");
        blocks.forEach(function(block, i) {
          var blockName = "b_" + block.name.value;
          _this16._emitLine(blockName + ": " + blockName + ",");
        });
        this._emitLine("root: root\n};");
      };
      _proto.compile = function compile(node, frame) {
        var _compile = this["compile" + node.typename];
        if (_compile) {
          _compile.call(this, node, frame);
        } else {
          this.fail("compile: Cannot compile node: " + node.typename, node.lineno, node.colno);
        }
      };
      _proto.getCode = function getCode() {
        return this.codebuf.join("");
      };
      return Compiler2;
    })(Obj);
    module.exports = {
      compile: function compile(src, asyncFilters, extensions, name, opts) {
        if (opts === void 0) {
          opts = {};
        }
        var c = new Compiler(name, opts.throwOnUndefined);
        var preprocessors = (extensions || []).map(function(ext) {
          return ext.preprocess;
        }).filter(function(f) {
          return !!f;
        });
        var processedSrc = preprocessors.reduce(function(s, processor) {
          return processor(s);
        }, src);
        c.compile(transformer2.transform(parser.parse(processedSrc, extensions, opts), asyncFilters, name));
        return c.getCode();
      },
      Compiler
    };
  }
});

// ../../../work/main/node_modules/nunjucks/src/filters.js
var require_filters = __commonJS({
  "../../../work/main/node_modules/nunjucks/src/filters.js"(exports, module) {
    "use strict";
    var lib = require_lib();
    var r = require_runtime();
    var _exports = module.exports = {};
    function normalize(value, defaultValue) {
      if (value === null || value === void 0 || value === false) {
        return defaultValue;
      }
      return value;
    }
    _exports.abs = Math.abs;
    function isNaN(num) {
      return num !== num;
    }
    function batch(arr, linecount, fillWith) {
      var i;
      var res = [];
      var tmp = [];
      for (i = 0; i < arr.length; i++) {
        if (i % linecount === 0 && tmp.length) {
          res.push(tmp);
          tmp = [];
        }
        tmp.push(arr[i]);
      }
      if (tmp.length) {
        if (fillWith) {
          for (i = tmp.length; i < linecount; i++) {
            tmp.push(fillWith);
          }
        }
        res.push(tmp);
      }
      return res;
    }
    _exports.batch = batch;
    function capitalize(str) {
      str = normalize(str, "");
      var ret = str.toLowerCase();
      return r.copySafeness(str, ret.charAt(0).toUpperCase() + ret.slice(1));
    }
    _exports.capitalize = capitalize;
    function center(str, width) {
      str = normalize(str, "");
      width = width || 80;
      if (str.length >= width) {
        return str;
      }
      var spaces = width - str.length;
      var pre = lib.repeat(" ", spaces / 2 - spaces % 2);
      var post = lib.repeat(" ", spaces / 2);
      return r.copySafeness(str, pre + str + post);
    }
    _exports.center = center;
    function default_(val, def, bool) {
      if (bool) {
        return val || def;
      } else {
        return val !== void 0 ? val : def;
      }
    }
    _exports["default"] = default_;
    function dictsort(val, caseSensitive, by) {
      if (!lib.isObject(val)) {
        throw new lib.TemplateError("dictsort filter: val must be an object");
      }
      var array = [];
      for (var k in val) {
        array.push([k, val[k]]);
      }
      var si;
      if (by === void 0 || by === "key") {
        si = 0;
      } else if (by === "value") {
        si = 1;
      } else {
        throw new lib.TemplateError("dictsort filter: You can only sort by either key or value");
      }
      array.sort(function(t1, t2) {
        var a = t1[si];
        var b = t2[si];
        if (!caseSensitive) {
          if (lib.isString(a)) {
            a = a.toUpperCase();
          }
          if (lib.isString(b)) {
            b = b.toUpperCase();
          }
        }
        return a > b ? 1 : a === b ? 0 : -1;
      });
      return array;
    }
    _exports.dictsort = dictsort;
    function dump(obj, spaces) {
      return JSON.stringify(obj, null, spaces);
    }
    _exports.dump = dump;
    function escape(str) {
      if (str instanceof r.SafeString) {
        return str;
      }
      str = str === null || str === void 0 ? "" : str;
      return r.markSafe(lib.escape(str.toString()));
    }
    _exports.escape = escape;
    function safe(str) {
      if (str instanceof r.SafeString) {
        return str;
      }
      str = str === null || str === void 0 ? "" : str;
      return r.markSafe(str.toString());
    }
    _exports.safe = safe;
    function first(arr) {
      return arr[0];
    }
    _exports.first = first;
    function forceescape(str) {
      str = str === null || str === void 0 ? "" : str;
      return r.markSafe(lib.escape(str.toString()));
    }
    _exports.forceescape = forceescape;
    function groupby(arr, attr) {
      return lib.groupBy(arr, attr, this.env.opts.throwOnUndefined);
    }
    _exports.groupby = groupby;
    function indent(str, width, indentfirst) {
      str = normalize(str, "");
      if (str === "") {
        return "";
      }
      width = width || 4;
      var lines = str.split("\n");
      var sp = lib.repeat(" ", width);
      var res = lines.map(function(l, i) {
        return i === 0 && !indentfirst ? l : "" + sp + l;
      }).join("\n");
      return r.copySafeness(str, res);
    }
    _exports.indent = indent;
    function join(arr, del, attr) {
      del = del || "";
      if (attr) {
        arr = lib.map(arr, function(v) {
          return v[attr];
        });
      }
      return arr.join(del);
    }
    _exports.join = join;
    function last(arr) {
      return arr[arr.length - 1];
    }
    _exports.last = last;
    function lengthFilter(val) {
      var value = normalize(val, "");
      if (value !== void 0) {
        if (typeof Map === "function" && value instanceof Map || typeof Set === "function" && value instanceof Set) {
          return value.size;
        }
        if (lib.isObject(value) && !(value instanceof r.SafeString)) {
          return lib.keys(value).length;
        }
        return value.length;
      }
      return 0;
    }
    _exports.length = lengthFilter;
    function list(val) {
      if (lib.isString(val)) {
        return val.split("");
      } else if (lib.isObject(val)) {
        return lib._entries(val || {}).map(function(_ref) {
          var key = _ref[0], value = _ref[1];
          return {
            key,
            value
          };
        });
      } else if (lib.isArray(val)) {
        return val;
      } else {
        throw new lib.TemplateError("list filter: type not iterable");
      }
    }
    _exports.list = list;
    function lower(str) {
      str = normalize(str, "");
      return str.toLowerCase();
    }
    _exports.lower = lower;
    function nl2br(str) {
      if (str === null || str === void 0) {
        return "";
      }
      return r.copySafeness(str, str.replace(/\r\n|\n/g, "<br />\n"));
    }
    _exports.nl2br = nl2br;
    function random(arr) {
      return arr[Math.floor(Math.random() * arr.length)];
    }
    _exports.random = random;
    function getSelectOrReject(expectedTestResult) {
      function filter(arr, testName, secondArg) {
        if (testName === void 0) {
          testName = "truthy";
        }
        var context = this;
        var test = context.env.getTest(testName);
        return lib.toArray(arr).filter(function examineTestResult(item) {
          return test.call(context, item, secondArg) === expectedTestResult;
        });
      }
      return filter;
    }
    _exports.reject = getSelectOrReject(false);
    function rejectattr(arr, attr) {
      return arr.filter(function(item) {
        return !item[attr];
      });
    }
    _exports.rejectattr = rejectattr;
    _exports.select = getSelectOrReject(true);
    function selectattr(arr, attr) {
      return arr.filter(function(item) {
        return !!item[attr];
      });
    }
    _exports.selectattr = selectattr;
    function replace(str, old, new_, maxCount) {
      var originalStr = str;
      if (old instanceof RegExp) {
        return str.replace(old, new_);
      }
      if (typeof maxCount === "undefined") {
        maxCount = -1;
      }
      var res = "";
      if (typeof old === "number") {
        old = "" + old;
      } else if (typeof old !== "string") {
        return str;
      }
      if (typeof str === "number") {
        str = "" + str;
      }
      if (typeof str !== "string" && !(str instanceof r.SafeString)) {
        return str;
      }
      if (old === "") {
        res = new_ + str.split("").join(new_) + new_;
        return r.copySafeness(str, res);
      }
      var nextIndex = str.indexOf(old);
      if (maxCount === 0 || nextIndex === -1) {
        return str;
      }
      var pos = 0;
      var count = 0;
      while (nextIndex > -1 && (maxCount === -1 || count < maxCount)) {
        res += str.substring(pos, nextIndex) + new_;
        pos = nextIndex + old.length;
        count++;
        nextIndex = str.indexOf(old, pos);
      }
      if (pos < str.length) {
        res += str.substring(pos);
      }
      return r.copySafeness(originalStr, res);
    }
    _exports.replace = replace;
    function reverse(val) {
      var arr;
      if (lib.isString(val)) {
        arr = list(val);
      } else {
        arr = lib.map(val, function(v) {
          return v;
        });
      }
      arr.reverse();
      if (lib.isString(val)) {
        return r.copySafeness(val, arr.join(""));
      }
      return arr;
    }
    _exports.reverse = reverse;
    function round(val, precision, method) {
      precision = precision || 0;
      var factor = Math.pow(10, precision);
      var rounder;
      if (method === "ceil") {
        rounder = Math.ceil;
      } else if (method === "floor") {
        rounder = Math.floor;
      } else {
        rounder = Math.round;
      }
      return rounder(val * factor) / factor;
    }
    _exports.round = round;
    function slice(arr, slices, fillWith) {
      var sliceLength = Math.floor(arr.length / slices);
      var extra = arr.length % slices;
      var res = [];
      var offset = 0;
      for (var i = 0; i < slices; i++) {
        var start = offset + i * sliceLength;
        if (i < extra) {
          offset++;
        }
        var end = offset + (i + 1) * sliceLength;
        var currSlice = arr.slice(start, end);
        if (fillWith && i >= extra) {
          currSlice.push(fillWith);
        }
        res.push(currSlice);
      }
      return res;
    }
    _exports.slice = slice;
    function sum(arr, attr, start) {
      if (start === void 0) {
        start = 0;
      }
      if (attr) {
        arr = lib.map(arr, function(v) {
          return v[attr];
        });
      }
      return start + arr.reduce(function(a, b) {
        return a + b;
      }, 0);
    }
    _exports.sum = sum;
    _exports.sort = r.makeMacro(["value", "reverse", "case_sensitive", "attribute"], [], function sortFilter(arr, reversed, caseSens, attr) {
      var _this = this;
      var array = lib.map(arr, function(v) {
        return v;
      });
      var getAttribute = lib.getAttrGetter(attr);
      array.sort(function(a, b) {
        var x = attr ? getAttribute(a) : a;
        var y = attr ? getAttribute(b) : b;
        if (_this.env.opts.throwOnUndefined && attr && (x === void 0 || y === void 0)) {
          throw new TypeError('sort: attribute "' + attr + '" resolved to undefined');
        }
        if (!caseSens && lib.isString(x) && lib.isString(y)) {
          x = x.toLowerCase();
          y = y.toLowerCase();
        }
        if (x < y) {
          return reversed ? 1 : -1;
        } else if (x > y) {
          return reversed ? -1 : 1;
        } else {
          return 0;
        }
      });
      return array;
    });
    function string(obj) {
      return r.copySafeness(obj, obj);
    }
    _exports.string = string;
    function striptags(input, preserveLinebreaks) {
      input = normalize(input, "");
      var tags = /<\/?([a-z][a-z0-9]*)\b[^>]*>|<!--[\s\S]*?-->/gi;
      var trimmedInput = trim(input.replace(tags, ""));
      var res = "";
      if (preserveLinebreaks) {
        res = trimmedInput.replace(/^ +| +$/gm, "").replace(/ +/g, " ").replace(/(\r\n)/g, "\n").replace(/\n\n\n+/g, "\n\n");
      } else {
        res = trimmedInput.replace(/\s+/gi, " ");
      }
      return r.copySafeness(input, res);
    }
    _exports.striptags = striptags;
    function title(str) {
      str = normalize(str, "");
      var words = str.split(" ").map(function(word) {
        return capitalize(word);
      });
      return r.copySafeness(str, words.join(" "));
    }
    _exports.title = title;
    function trim(str) {
      return r.copySafeness(str, str.replace(/^\s*|\s*$/g, ""));
    }
    _exports.trim = trim;
    function truncate(input, length, killwords, end) {
      var orig = input;
      input = normalize(input, "");
      length = length || 255;
      if (input.length <= length) {
        return input;
      }
      if (killwords) {
        input = input.substring(0, length);
      } else {
        var idx = input.lastIndexOf(" ", length);
        if (idx === -1) {
          idx = length;
        }
        input = input.substring(0, idx);
      }
      input += end !== void 0 && end !== null ? end : "...";
      return r.copySafeness(orig, input);
    }
    _exports.truncate = truncate;
    function upper(str) {
      str = normalize(str, "");
      return str.toUpperCase();
    }
    _exports.upper = upper;
    function urlencode(obj) {
      var enc = encodeURIComponent;
      if (lib.isString(obj)) {
        return enc(obj);
      } else {
        var keyvals = lib.isArray(obj) ? obj : lib._entries(obj);
        return keyvals.map(function(_ref2) {
          var k = _ref2[0], v = _ref2[1];
          return enc(k) + "=" + enc(v);
        }).join("&");
      }
    }
    _exports.urlencode = urlencode;
    var puncRe = /^(?:\(|<|&lt;)?(.*?)(?:\.|,|\)|\n|&gt;)?$/;
    var emailRe = /^[\w.!#$%&'*+\-\/=?\^`{|}~]+@[a-z\d\-]+(\.[a-z\d\-]+)+$/i;
    var httpHttpsRe = /^https?:\/\/.*$/;
    var wwwRe = /^www\./;
    var tldRe = /\.(?:org|net|com)(?:\:|\/|$)/;
    function urlize(str, length, nofollow) {
      if (isNaN(length)) {
        length = Infinity;
      }
      var noFollowAttr = nofollow === true ? ' rel="nofollow"' : "";
      var words = str.split(/(\s+)/).filter(function(word) {
        return word && word.length;
      }).map(function(word) {
        var matches = word.match(puncRe);
        var possibleUrl = matches ? matches[1] : word;
        var shortUrl = possibleUrl.substr(0, length);
        if (httpHttpsRe.test(possibleUrl)) {
          return '<a href="' + possibleUrl + '"' + noFollowAttr + ">" + shortUrl + "</a>";
        }
        if (wwwRe.test(possibleUrl)) {
          return '<a href="http://' + possibleUrl + '"' + noFollowAttr + ">" + shortUrl + "</a>";
        }
        if (emailRe.test(possibleUrl)) {
          return '<a href="mailto:' + possibleUrl + '">' + possibleUrl + "</a>";
        }
        if (tldRe.test(possibleUrl)) {
          return '<a href="http://' + possibleUrl + '"' + noFollowAttr + ">" + shortUrl + "</a>";
        }
        return word;
      });
      return words.join("");
    }
    _exports.urlize = urlize;
    function wordcount(str) {
      str = normalize(str, "");
      var words = str ? str.match(/\w+/g) : null;
      return words ? words.length : null;
    }
    _exports.wordcount = wordcount;
    function float(val, def) {
      var res = parseFloat(val);
      return isNaN(res) ? def : res;
    }
    _exports.float = float;
    var intFilter = r.makeMacro(["value", "default", "base"], [], function doInt(value, defaultValue, base) {
      if (base === void 0) {
        base = 10;
      }
      var res = parseInt(value, base);
      return isNaN(res) ? defaultValue : res;
    });
    _exports.int = intFilter;
    _exports.d = _exports.default;
    _exports.e = _exports.escape;
  }
});

// ../../../work/main/node_modules/nunjucks/src/loader.js
var require_loader = __commonJS({
  "../../../work/main/node_modules/nunjucks/src/loader.js"(exports, module) {
    "use strict";
    function _inheritsLoose(subClass, superClass) {
      subClass.prototype = Object.create(superClass.prototype);
      subClass.prototype.constructor = subClass;
      _setPrototypeOf(subClass, superClass);
    }
    function _setPrototypeOf(o, p) {
      _setPrototypeOf = Object.setPrototypeOf ? Object.setPrototypeOf.bind() : function _setPrototypeOf2(o2, p2) {
        o2.__proto__ = p2;
        return o2;
      };
      return _setPrototypeOf(o, p);
    }
    var path = __require("path");
    var _require = require_object();
    var EmitterObj = _require.EmitterObj;
    module.exports = /* @__PURE__ */ (function(_EmitterObj) {
      _inheritsLoose(Loader, _EmitterObj);
      function Loader() {
        return _EmitterObj.apply(this, arguments) || this;
      }
      var _proto = Loader.prototype;
      _proto.resolve = function resolve(from, to) {
        return path.resolve(path.dirname(from), to);
      };
      _proto.isRelative = function isRelative(filename) {
        return filename.indexOf("./") === 0 || filename.indexOf("../") === 0;
      };
      return Loader;
    })(EmitterObj);
  }
});

// ../../../work/main/node_modules/nunjucks/src/precompiled-loader.js
var require_precompiled_loader = __commonJS({
  "../../../work/main/node_modules/nunjucks/src/precompiled-loader.js"(exports, module) {
    "use strict";
    function _inheritsLoose(subClass, superClass) {
      subClass.prototype = Object.create(superClass.prototype);
      subClass.prototype.constructor = subClass;
      _setPrototypeOf(subClass, superClass);
    }
    function _setPrototypeOf(o, p) {
      _setPrototypeOf = Object.setPrototypeOf ? Object.setPrototypeOf.bind() : function _setPrototypeOf2(o2, p2) {
        o2.__proto__ = p2;
        return o2;
      };
      return _setPrototypeOf(o, p);
    }
    var Loader = require_loader();
    var PrecompiledLoader = /* @__PURE__ */ (function(_Loader) {
      _inheritsLoose(PrecompiledLoader2, _Loader);
      function PrecompiledLoader2(compiledTemplates) {
        var _this;
        _this = _Loader.call(this) || this;
        _this.precompiled = compiledTemplates || {};
        return _this;
      }
      var _proto = PrecompiledLoader2.prototype;
      _proto.getSource = function getSource(name) {
        if (this.precompiled[name]) {
          return {
            src: {
              type: "code",
              obj: this.precompiled[name]
            },
            path: name
          };
        }
        return null;
      };
      return PrecompiledLoader2;
    })(Loader);
    module.exports = {
      PrecompiledLoader
    };
  }
});

// ../../../work/main/node_modules/readdirp/index.js
var require_readdirp = __commonJS({
  "../../../work/main/node_modules/readdirp/index.js"(exports) {
    "use strict";
    Object.defineProperty(exports, "__esModule", { value: true });
    exports.ReaddirpStream = exports.EntryTypes = void 0;
    exports.readdirp = readdirp;
    exports.readdirpPromise = readdirpPromise;
    var promises_1 = __require("node:fs/promises");
    var node_stream_1 = __require("node:stream");
    var node_path_1 = __require("node:path");
    exports.EntryTypes = {
      FILE_TYPE: "files",
      DIR_TYPE: "directories",
      FILE_DIR_TYPE: "files_directories",
      EVERYTHING_TYPE: "all"
    };
    var defaultOptions = {
      root: ".",
      fileFilter: (_entryInfo) => true,
      directoryFilter: (_entryInfo) => true,
      type: exports.EntryTypes.FILE_TYPE,
      lstat: false,
      depth: 2147483648,
      alwaysStat: false,
      highWaterMark: 4096
    };
    Object.freeze(defaultOptions);
    var RECURSIVE_ERROR_CODE = "READDIRP_RECURSIVE_ERROR";
    var NORMAL_FLOW_ERRORS = /* @__PURE__ */ new Set(["ENOENT", "EPERM", "EACCES", "ELOOP", RECURSIVE_ERROR_CODE]);
    var ALL_TYPES = [
      exports.EntryTypes.DIR_TYPE,
      exports.EntryTypes.EVERYTHING_TYPE,
      exports.EntryTypes.FILE_DIR_TYPE,
      exports.EntryTypes.FILE_TYPE
    ];
    var DIR_TYPES = /* @__PURE__ */ new Set([
      exports.EntryTypes.DIR_TYPE,
      exports.EntryTypes.EVERYTHING_TYPE,
      exports.EntryTypes.FILE_DIR_TYPE
    ]);
    var FILE_TYPES = /* @__PURE__ */ new Set([
      exports.EntryTypes.EVERYTHING_TYPE,
      exports.EntryTypes.FILE_DIR_TYPE,
      exports.EntryTypes.FILE_TYPE
    ]);
    var isNormalFlowError = (error2) => NORMAL_FLOW_ERRORS.has(error2.code);
    var wantBigintFsStats = process.platform === "win32";
    var emptyFn = (_entryInfo) => true;
    var normalizeFilter = (filter) => {
      if (filter === void 0)
        return emptyFn;
      if (typeof filter === "function")
        return filter;
      if (typeof filter === "string") {
        const fl = filter.trim();
        return (entry) => entry.basename === fl;
      }
      if (Array.isArray(filter)) {
        const trItems = filter.map((item) => item.trim());
        return (entry) => trItems.some((f) => entry.basename === f);
      }
      return emptyFn;
    };
    var ReaddirpStream = class extends node_stream_1.Readable {
      constructor(options = {}) {
        super({
          objectMode: true,
          autoDestroy: true,
          highWaterMark: options.highWaterMark
        });
        const opts = { ...defaultOptions, ...options };
        const { root, type } = opts;
        this._fileFilter = normalizeFilter(opts.fileFilter);
        this._directoryFilter = normalizeFilter(opts.directoryFilter);
        const statMethod = opts.lstat ? promises_1.lstat : promises_1.stat;
        if (wantBigintFsStats) {
          this._stat = (path) => statMethod(path, { bigint: true });
        } else {
          this._stat = statMethod;
        }
        this._maxDepth = opts.depth ?? defaultOptions.depth;
        this._wantsDir = type ? DIR_TYPES.has(type) : false;
        this._wantsFile = type ? FILE_TYPES.has(type) : false;
        this._wantsEverything = type === exports.EntryTypes.EVERYTHING_TYPE;
        this._root = (0, node_path_1.resolve)(root);
        this._isDirent = !opts.alwaysStat;
        this._statsProp = this._isDirent ? "dirent" : "stats";
        this._rdOptions = { encoding: "utf8", withFileTypes: this._isDirent };
        this.parents = [this._exploreDir(root, 1)];
        this.reading = false;
        this.parent = void 0;
      }
      async _read(batch) {
        if (this.reading)
          return;
        this.reading = true;
        try {
          while (!this.destroyed && batch > 0) {
            const par = this.parent;
            const fil = par && par.files;
            if (fil && fil.length > 0) {
              const { path, depth } = par;
              const slice = fil.splice(0, batch).map((dirent) => this._formatEntry(dirent, path));
              const awaited = await Promise.all(slice);
              for (const entry of awaited) {
                if (!entry)
                  continue;
                if (this.destroyed)
                  return;
                const entryType = await this._getEntryType(entry);
                if (entryType === "directory" && this._directoryFilter(entry)) {
                  if (depth <= this._maxDepth) {
                    this.parents.push(this._exploreDir(entry.fullPath, depth + 1));
                  }
                  if (this._wantsDir) {
                    this.push(entry);
                    batch--;
                  }
                } else if ((entryType === "file" || this._includeAsFile(entry)) && this._fileFilter(entry)) {
                  if (this._wantsFile) {
                    this.push(entry);
                    batch--;
                  }
                }
              }
            } else {
              const parent = this.parents.pop();
              if (!parent) {
                this.push(null);
                break;
              }
              this.parent = await parent;
              if (this.destroyed)
                return;
            }
          }
        } catch (error2) {
          this.destroy(error2);
        } finally {
          this.reading = false;
        }
      }
      async _exploreDir(path, depth) {
        let files;
        try {
          files = await (0, promises_1.readdir)(path, this._rdOptions);
        } catch (error2) {
          this._onError(error2);
        }
        return { files, depth, path };
      }
      async _formatEntry(dirent, path) {
        let entry;
        const basename = this._isDirent ? dirent.name : dirent;
        try {
          const fullPath = (0, node_path_1.resolve)((0, node_path_1.join)(path, basename));
          entry = { path: (0, node_path_1.relative)(this._root, fullPath), fullPath, basename };
          entry[this._statsProp] = this._isDirent ? dirent : await this._stat(fullPath);
        } catch (err) {
          this._onError(err);
          return;
        }
        return entry;
      }
      _onError(err) {
        if (isNormalFlowError(err) && !this.destroyed) {
          this.emit("warn", err);
        } else {
          this.destroy(err);
        }
      }
      async _getEntryType(entry) {
        if (!entry && this._statsProp in entry) {
          return "";
        }
        const stats = entry[this._statsProp];
        if (stats.isFile())
          return "file";
        if (stats.isDirectory())
          return "directory";
        if (stats && stats.isSymbolicLink()) {
          const full = entry.fullPath;
          try {
            const entryRealPath = await (0, promises_1.realpath)(full);
            const entryRealPathStats = await (0, promises_1.lstat)(entryRealPath);
            if (entryRealPathStats.isFile()) {
              return "file";
            }
            if (entryRealPathStats.isDirectory()) {
              const len = entryRealPath.length;
              if (full.startsWith(entryRealPath) && full.substr(len, 1) === node_path_1.sep) {
                const recursiveError = new Error(`Circular symlink detected: "${full}" points to "${entryRealPath}"`);
                recursiveError.code = RECURSIVE_ERROR_CODE;
                return this._onError(recursiveError);
              }
              return "directory";
            }
          } catch (error2) {
            this._onError(error2);
            return "";
          }
        }
      }
      _includeAsFile(entry) {
        const stats = entry && entry[this._statsProp];
        return stats && this._wantsEverything && !stats.isDirectory();
      }
    };
    exports.ReaddirpStream = ReaddirpStream;
    function readdirp(root, options = {}) {
      let type = options.entryType || options.type;
      if (type === "both")
        type = exports.EntryTypes.FILE_DIR_TYPE;
      if (type)
        options.type = type;
      if (!root) {
        throw new Error("readdirp: root argument is required. Usage: readdirp(root, options)");
      } else if (typeof root !== "string") {
        throw new TypeError("readdirp: root argument must be a string. Usage: readdirp(root, options)");
      } else if (type && !ALL_TYPES.includes(type)) {
        throw new Error(`readdirp: Invalid type passed. Use one of ${ALL_TYPES.join(", ")}`);
      }
      options.root = root;
      return new ReaddirpStream(options);
    }
    function readdirpPromise(root, options = {}) {
      return new Promise((resolve, reject) => {
        const files = [];
        readdirp(root, options).on("data", (entry) => files.push(entry)).on("end", () => resolve(files)).on("error", (error2) => reject(error2));
      });
    }
    exports.default = readdirp;
  }
});

// ../../../work/main/node_modules/chokidar/handler.js
var require_handler = __commonJS({
  "../../../work/main/node_modules/chokidar/handler.js"(exports) {
    "use strict";
    Object.defineProperty(exports, "__esModule", { value: true });
    exports.NodeFsHandler = exports.EVENTS = exports.isIBMi = exports.isFreeBSD = exports.isLinux = exports.isMacos = exports.isWindows = exports.IDENTITY_FN = exports.EMPTY_FN = exports.STR_CLOSE = exports.STR_END = exports.STR_DATA = void 0;
    var fs_1 = __require("fs");
    var promises_1 = __require("fs/promises");
    var sysPath = __require("path");
    var os_1 = __require("os");
    exports.STR_DATA = "data";
    exports.STR_END = "end";
    exports.STR_CLOSE = "close";
    var EMPTY_FN = () => {
    };
    exports.EMPTY_FN = EMPTY_FN;
    var IDENTITY_FN = (val) => val;
    exports.IDENTITY_FN = IDENTITY_FN;
    var pl = process.platform;
    exports.isWindows = pl === "win32";
    exports.isMacos = pl === "darwin";
    exports.isLinux = pl === "linux";
    exports.isFreeBSD = pl === "freebsd";
    exports.isIBMi = (0, os_1.type)() === "OS400";
    exports.EVENTS = {
      ALL: "all",
      READY: "ready",
      ADD: "add",
      CHANGE: "change",
      ADD_DIR: "addDir",
      UNLINK: "unlink",
      UNLINK_DIR: "unlinkDir",
      RAW: "raw",
      ERROR: "error"
    };
    var EV = exports.EVENTS;
    var THROTTLE_MODE_WATCH = "watch";
    var statMethods = { lstat: promises_1.lstat, stat: promises_1.stat };
    var KEY_LISTENERS = "listeners";
    var KEY_ERR = "errHandlers";
    var KEY_RAW = "rawEmitters";
    var HANDLER_KEYS = [KEY_LISTENERS, KEY_ERR, KEY_RAW];
    var binaryExtensions = /* @__PURE__ */ new Set([
      "3dm",
      "3ds",
      "3g2",
      "3gp",
      "7z",
      "a",
      "aac",
      "adp",
      "afdesign",
      "afphoto",
      "afpub",
      "ai",
      "aif",
      "aiff",
      "alz",
      "ape",
      "apk",
      "appimage",
      "ar",
      "arj",
      "asf",
      "au",
      "avi",
      "bak",
      "baml",
      "bh",
      "bin",
      "bk",
      "bmp",
      "btif",
      "bz2",
      "bzip2",
      "cab",
      "caf",
      "cgm",
      "class",
      "cmx",
      "cpio",
      "cr2",
      "cur",
      "dat",
      "dcm",
      "deb",
      "dex",
      "djvu",
      "dll",
      "dmg",
      "dng",
      "doc",
      "docm",
      "docx",
      "dot",
      "dotm",
      "dra",
      "DS_Store",
      "dsk",
      "dts",
      "dtshd",
      "dvb",
      "dwg",
      "dxf",
      "ecelp4800",
      "ecelp7470",
      "ecelp9600",
      "egg",
      "eol",
      "eot",
      "epub",
      "exe",
      "f4v",
      "fbs",
      "fh",
      "fla",
      "flac",
      "flatpak",
      "fli",
      "flv",
      "fpx",
      "fst",
      "fvt",
      "g3",
      "gh",
      "gif",
      "graffle",
      "gz",
      "gzip",
      "h261",
      "h263",
      "h264",
      "icns",
      "ico",
      "ief",
      "img",
      "ipa",
      "iso",
      "jar",
      "jpeg",
      "jpg",
      "jpgv",
      "jpm",
      "jxr",
      "key",
      "ktx",
      "lha",
      "lib",
      "lvp",
      "lz",
      "lzh",
      "lzma",
      "lzo",
      "m3u",
      "m4a",
      "m4v",
      "mar",
      "mdi",
      "mht",
      "mid",
      "midi",
      "mj2",
      "mka",
      "mkv",
      "mmr",
      "mng",
      "mobi",
      "mov",
      "movie",
      "mp3",
      "mp4",
      "mp4a",
      "mpeg",
      "mpg",
      "mpga",
      "mxu",
      "nef",
      "npx",
      "numbers",
      "nupkg",
      "o",
      "odp",
      "ods",
      "odt",
      "oga",
      "ogg",
      "ogv",
      "otf",
      "ott",
      "pages",
      "pbm",
      "pcx",
      "pdb",
      "pdf",
      "pea",
      "pgm",
      "pic",
      "png",
      "pnm",
      "pot",
      "potm",
      "potx",
      "ppa",
      "ppam",
      "ppm",
      "pps",
      "ppsm",
      "ppsx",
      "ppt",
      "pptm",
      "pptx",
      "psd",
      "pya",
      "pyc",
      "pyo",
      "pyv",
      "qt",
      "rar",
      "ras",
      "raw",
      "resources",
      "rgb",
      "rip",
      "rlc",
      "rmf",
      "rmvb",
      "rpm",
      "rtf",
      "rz",
      "s3m",
      "s7z",
      "scpt",
      "sgi",
      "shar",
      "snap",
      "sil",
      "sketch",
      "slk",
      "smv",
      "snk",
      "so",
      "stl",
      "suo",
      "sub",
      "swf",
      "tar",
      "tbz",
      "tbz2",
      "tga",
      "tgz",
      "thmx",
      "tif",
      "tiff",
      "tlz",
      "ttc",
      "ttf",
      "txz",
      "udf",
      "uvh",
      "uvi",
      "uvm",
      "uvp",
      "uvs",
      "uvu",
      "viv",
      "vob",
      "war",
      "wav",
      "wax",
      "wbmp",
      "wdp",
      "weba",
      "webm",
      "webp",
      "whl",
      "wim",
      "wm",
      "wma",
      "wmv",
      "wmx",
      "woff",
      "woff2",
      "wrm",
      "wvx",
      "xbm",
      "xif",
      "xla",
      "xlam",
      "xls",
      "xlsb",
      "xlsm",
      "xlsx",
      "xlt",
      "xltm",
      "xltx",
      "xm",
      "xmind",
      "xpi",
      "xpm",
      "xwd",
      "xz",
      "z",
      "zip",
      "zipx"
    ]);
    var isBinaryPath = (filePath) => binaryExtensions.has(sysPath.extname(filePath).slice(1).toLowerCase());
    var foreach = (val, fn) => {
      if (val instanceof Set) {
        val.forEach(fn);
      } else {
        fn(val);
      }
    };
    var addAndConvert = (main, prop, item) => {
      let container = main[prop];
      if (!(container instanceof Set)) {
        main[prop] = container = /* @__PURE__ */ new Set([container]);
      }
      container.add(item);
    };
    var clearItem = (cont) => (key) => {
      const set = cont[key];
      if (set instanceof Set) {
        set.clear();
      } else {
        delete cont[key];
      }
    };
    var delFromSet = (main, prop, item) => {
      const container = main[prop];
      if (container instanceof Set) {
        container.delete(item);
      } else if (container === item) {
        delete main[prop];
      }
    };
    var isEmptySet = (val) => val instanceof Set ? val.size === 0 : !val;
    var FsWatchInstances = /* @__PURE__ */ new Map();
    function createFsWatchInstance(path, options, listener, errHandler, emitRaw) {
      const handleEvent = (rawEvent, evPath) => {
        listener(path);
        emitRaw(rawEvent, evPath, { watchedPath: path });
        if (evPath && path !== evPath) {
          fsWatchBroadcast(sysPath.resolve(path, evPath), KEY_LISTENERS, sysPath.join(path, evPath));
        }
      };
      try {
        return (0, fs_1.watch)(path, {
          persistent: options.persistent
        }, handleEvent);
      } catch (error2) {
        errHandler(error2);
        return void 0;
      }
    }
    var fsWatchBroadcast = (fullPath, listenerType, val1, val2, val3) => {
      const cont = FsWatchInstances.get(fullPath);
      if (!cont)
        return;
      foreach(cont[listenerType], (listener) => {
        listener(val1, val2, val3);
      });
    };
    var setFsWatchListener = (path, fullPath, options, handlers) => {
      const { listener, errHandler, rawEmitter } = handlers;
      let cont = FsWatchInstances.get(fullPath);
      let watcher;
      if (!options.persistent) {
        watcher = createFsWatchInstance(path, options, listener, errHandler, rawEmitter);
        if (!watcher)
          return;
        return watcher.close.bind(watcher);
      }
      if (cont) {
        addAndConvert(cont, KEY_LISTENERS, listener);
        addAndConvert(cont, KEY_ERR, errHandler);
        addAndConvert(cont, KEY_RAW, rawEmitter);
      } else {
        watcher = createFsWatchInstance(
          path,
          options,
          fsWatchBroadcast.bind(null, fullPath, KEY_LISTENERS),
          errHandler,
          // no need to use broadcast here
          fsWatchBroadcast.bind(null, fullPath, KEY_RAW)
        );
        if (!watcher)
          return;
        watcher.on(EV.ERROR, async (error2) => {
          const broadcastErr = fsWatchBroadcast.bind(null, fullPath, KEY_ERR);
          if (cont)
            cont.watcherUnusable = true;
          if (exports.isWindows && error2.code === "EPERM") {
            try {
              const fd = await (0, promises_1.open)(path, "r");
              await fd.close();
              broadcastErr(error2);
            } catch (err) {
            }
          } else {
            broadcastErr(error2);
          }
        });
        cont = {
          listeners: listener,
          errHandlers: errHandler,
          rawEmitters: rawEmitter,
          watcher
        };
        FsWatchInstances.set(fullPath, cont);
      }
      return () => {
        delFromSet(cont, KEY_LISTENERS, listener);
        delFromSet(cont, KEY_ERR, errHandler);
        delFromSet(cont, KEY_RAW, rawEmitter);
        if (isEmptySet(cont.listeners)) {
          cont.watcher.close();
          FsWatchInstances.delete(fullPath);
          HANDLER_KEYS.forEach(clearItem(cont));
          cont.watcher = void 0;
          Object.freeze(cont);
        }
      };
    };
    var FsWatchFileInstances = /* @__PURE__ */ new Map();
    var setFsWatchFileListener = (path, fullPath, options, handlers) => {
      const { listener, rawEmitter } = handlers;
      let cont = FsWatchFileInstances.get(fullPath);
      const copts = cont && cont.options;
      if (copts && (copts.persistent < options.persistent || copts.interval > options.interval)) {
        (0, fs_1.unwatchFile)(fullPath);
        cont = void 0;
      }
      if (cont) {
        addAndConvert(cont, KEY_LISTENERS, listener);
        addAndConvert(cont, KEY_RAW, rawEmitter);
      } else {
        cont = {
          listeners: listener,
          rawEmitters: rawEmitter,
          options,
          watcher: (0, fs_1.watchFile)(fullPath, options, (curr, prev) => {
            foreach(cont.rawEmitters, (rawEmitter2) => {
              rawEmitter2(EV.CHANGE, fullPath, { curr, prev });
            });
            const currmtime = curr.mtimeMs;
            if (curr.size !== prev.size || currmtime > prev.mtimeMs || currmtime === 0) {
              foreach(cont.listeners, (listener2) => listener2(path, curr));
            }
          })
        };
        FsWatchFileInstances.set(fullPath, cont);
      }
      return () => {
        delFromSet(cont, KEY_LISTENERS, listener);
        delFromSet(cont, KEY_RAW, rawEmitter);
        if (isEmptySet(cont.listeners)) {
          FsWatchFileInstances.delete(fullPath);
          (0, fs_1.unwatchFile)(fullPath);
          cont.options = cont.watcher = void 0;
          Object.freeze(cont);
        }
      };
    };
    var NodeFsHandler = class {
      constructor(fsW) {
        this.fsw = fsW;
        this._boundHandleError = (error2) => fsW._handleError(error2);
      }
      /**
       * Watch file for changes with fs_watchFile or fs_watch.
       * @param path to file or dir
       * @param listener on fs change
       * @returns closer for the watcher instance
       */
      _watchWithNodeFs(path, listener) {
        const opts = this.fsw.options;
        const directory = sysPath.dirname(path);
        const basename = sysPath.basename(path);
        const parent = this.fsw._getWatchedDir(directory);
        parent.add(basename);
        const absolutePath = sysPath.resolve(path);
        const options = {
          persistent: opts.persistent
        };
        if (!listener)
          listener = exports.EMPTY_FN;
        let closer;
        if (opts.usePolling) {
          const enableBin = opts.interval !== opts.binaryInterval;
          options.interval = enableBin && isBinaryPath(basename) ? opts.binaryInterval : opts.interval;
          closer = setFsWatchFileListener(path, absolutePath, options, {
            listener,
            rawEmitter: this.fsw._emitRaw
          });
        } else {
          closer = setFsWatchListener(path, absolutePath, options, {
            listener,
            errHandler: this._boundHandleError,
            rawEmitter: this.fsw._emitRaw
          });
        }
        return closer;
      }
      /**
       * Watch a file and emit add event if warranted.
       * @returns closer for the watcher instance
       */
      _handleFile(file, stats, initialAdd) {
        if (this.fsw.closed) {
          return;
        }
        const dirname = sysPath.dirname(file);
        const basename = sysPath.basename(file);
        const parent = this.fsw._getWatchedDir(dirname);
        let prevStats = stats;
        if (parent.has(basename))
          return;
        const listener = async (path, newStats) => {
          if (!this.fsw._throttle(THROTTLE_MODE_WATCH, file, 5))
            return;
          if (!newStats || newStats.mtimeMs === 0) {
            try {
              const newStats2 = await (0, promises_1.stat)(file);
              if (this.fsw.closed)
                return;
              const at = newStats2.atimeMs;
              const mt = newStats2.mtimeMs;
              if (!at || at <= mt || mt !== prevStats.mtimeMs) {
                this.fsw._emit(EV.CHANGE, file, newStats2);
              }
              if ((exports.isMacos || exports.isLinux || exports.isFreeBSD) && prevStats.ino !== newStats2.ino) {
                this.fsw._closeFile(path);
                prevStats = newStats2;
                const closer2 = this._watchWithNodeFs(file, listener);
                if (closer2)
                  this.fsw._addPathCloser(path, closer2);
              } else {
                prevStats = newStats2;
              }
            } catch (error2) {
              this.fsw._remove(dirname, basename);
            }
          } else if (parent.has(basename)) {
            const at = newStats.atimeMs;
            const mt = newStats.mtimeMs;
            if (!at || at <= mt || mt !== prevStats.mtimeMs) {
              this.fsw._emit(EV.CHANGE, file, newStats);
            }
            prevStats = newStats;
          }
        };
        const closer = this._watchWithNodeFs(file, listener);
        if (!(initialAdd && this.fsw.options.ignoreInitial) && this.fsw._isntIgnored(file)) {
          if (!this.fsw._throttle(EV.ADD, file, 0))
            return;
          this.fsw._emit(EV.ADD, file, stats);
        }
        return closer;
      }
      /**
       * Handle symlinks encountered while reading a dir.
       * @param entry returned by readdirp
       * @param directory path of dir being read
       * @param path of this item
       * @param item basename of this item
       * @returns true if no more processing is needed for this entry.
       */
      async _handleSymlink(entry, directory, path, item) {
        if (this.fsw.closed) {
          return;
        }
        const full = entry.fullPath;
        const dir = this.fsw._getWatchedDir(directory);
        if (!this.fsw.options.followSymlinks) {
          this.fsw._incrReadyCount();
          let linkPath;
          try {
            linkPath = await (0, promises_1.realpath)(path);
          } catch (e) {
            this.fsw._emitReady();
            return true;
          }
          if (this.fsw.closed)
            return;
          if (dir.has(item)) {
            if (this.fsw._symlinkPaths.get(full) !== linkPath) {
              this.fsw._symlinkPaths.set(full, linkPath);
              this.fsw._emit(EV.CHANGE, path, entry.stats);
            }
          } else {
            dir.add(item);
            this.fsw._symlinkPaths.set(full, linkPath);
            this.fsw._emit(EV.ADD, path, entry.stats);
          }
          this.fsw._emitReady();
          return true;
        }
        if (this.fsw._symlinkPaths.has(full)) {
          return true;
        }
        this.fsw._symlinkPaths.set(full, true);
      }
      _handleRead(directory, initialAdd, wh, target, dir, depth, throttler) {
        directory = sysPath.join(directory, "");
        throttler = this.fsw._throttle("readdir", directory, 1e3);
        if (!throttler)
          return;
        const previous = this.fsw._getWatchedDir(wh.path);
        const current = /* @__PURE__ */ new Set();
        let stream = this.fsw._readdirp(directory, {
          fileFilter: (entry) => wh.filterPath(entry),
          directoryFilter: (entry) => wh.filterDir(entry)
        });
        if (!stream)
          return;
        stream.on(exports.STR_DATA, async (entry) => {
          if (this.fsw.closed) {
            stream = void 0;
            return;
          }
          const item = entry.path;
          let path = sysPath.join(directory, item);
          current.add(item);
          if (entry.stats.isSymbolicLink() && await this._handleSymlink(entry, directory, path, item)) {
            return;
          }
          if (this.fsw.closed) {
            stream = void 0;
            return;
          }
          if (item === target || !target && !previous.has(item)) {
            this.fsw._incrReadyCount();
            path = sysPath.join(dir, sysPath.relative(dir, path));
            this._addToNodeFs(path, initialAdd, wh, depth + 1);
          }
        }).on(EV.ERROR, this._boundHandleError);
        return new Promise((resolve, reject) => {
          if (!stream)
            return reject();
          stream.once(exports.STR_END, () => {
            if (this.fsw.closed) {
              stream = void 0;
              return;
            }
            const wasThrottled = throttler ? throttler.clear() : false;
            resolve(void 0);
            previous.getChildren().filter((item) => {
              return item !== directory && !current.has(item);
            }).forEach((item) => {
              this.fsw._remove(directory, item);
            });
            stream = void 0;
            if (wasThrottled)
              this._handleRead(directory, false, wh, target, dir, depth, throttler);
          });
        });
      }
      /**
       * Read directory to add / remove files from `@watched` list and re-read it on change.
       * @param dir fs path
       * @param stats
       * @param initialAdd
       * @param depth relative to user-supplied path
       * @param target child path targeted for watch
       * @param wh Common watch helpers for this path
       * @param realpath
       * @returns closer for the watcher instance.
       */
      async _handleDir(dir, stats, initialAdd, depth, target, wh, realpath) {
        const parentDir = this.fsw._getWatchedDir(sysPath.dirname(dir));
        const tracked = parentDir.has(sysPath.basename(dir));
        if (!(initialAdd && this.fsw.options.ignoreInitial) && !target && !tracked) {
          this.fsw._emit(EV.ADD_DIR, dir, stats);
        }
        parentDir.add(sysPath.basename(dir));
        this.fsw._getWatchedDir(dir);
        let throttler;
        let closer;
        const oDepth = this.fsw.options.depth;
        if ((oDepth == null || depth <= oDepth) && !this.fsw._symlinkPaths.has(realpath)) {
          if (!target) {
            await this._handleRead(dir, initialAdd, wh, target, dir, depth, throttler);
            if (this.fsw.closed)
              return;
          }
          closer = this._watchWithNodeFs(dir, (dirPath, stats2) => {
            if (stats2 && stats2.mtimeMs === 0)
              return;
            this._handleRead(dirPath, false, wh, target, dir, depth, throttler);
          });
        }
        return closer;
      }
      /**
       * Handle added file, directory, or glob pattern.
       * Delegates call to _handleFile / _handleDir after checks.
       * @param path to file or ir
       * @param initialAdd was the file added at watch instantiation?
       * @param priorWh depth relative to user-supplied path
       * @param depth Child path actually targeted for watch
       * @param target Child path actually targeted for watch
       */
      async _addToNodeFs(path, initialAdd, priorWh, depth, target) {
        const ready = this.fsw._emitReady;
        if (this.fsw._isIgnored(path) || this.fsw.closed) {
          ready();
          return false;
        }
        const wh = this.fsw._getWatchHelpers(path);
        if (priorWh) {
          wh.filterPath = (entry) => priorWh.filterPath(entry);
          wh.filterDir = (entry) => priorWh.filterDir(entry);
        }
        try {
          const stats = await statMethods[wh.statMethod](wh.watchPath);
          if (this.fsw.closed)
            return;
          if (this.fsw._isIgnored(wh.watchPath, stats)) {
            ready();
            return false;
          }
          const follow = this.fsw.options.followSymlinks;
          let closer;
          if (stats.isDirectory()) {
            const absPath = sysPath.resolve(path);
            const targetPath = follow ? await (0, promises_1.realpath)(path) : path;
            if (this.fsw.closed)
              return;
            closer = await this._handleDir(wh.watchPath, stats, initialAdd, depth, target, wh, targetPath);
            if (this.fsw.closed)
              return;
            if (absPath !== targetPath && targetPath !== void 0) {
              this.fsw._symlinkPaths.set(absPath, targetPath);
            }
          } else if (stats.isSymbolicLink()) {
            const targetPath = follow ? await (0, promises_1.realpath)(path) : path;
            if (this.fsw.closed)
              return;
            const parent = sysPath.dirname(wh.watchPath);
            this.fsw._getWatchedDir(parent).add(wh.watchPath);
            this.fsw._emit(EV.ADD, wh.watchPath, stats);
            closer = await this._handleDir(parent, stats, initialAdd, depth, path, wh, targetPath);
            if (this.fsw.closed)
              return;
            if (targetPath !== void 0) {
              this.fsw._symlinkPaths.set(sysPath.resolve(path), targetPath);
            }
          } else {
            closer = this._handleFile(wh.watchPath, stats, initialAdd);
          }
          ready();
          if (closer)
            this.fsw._addPathCloser(path, closer);
          return false;
        } catch (error2) {
          if (this.fsw._handleError(error2)) {
            ready();
            return path;
          }
        }
      }
    };
    exports.NodeFsHandler = NodeFsHandler;
  }
});

// ../../../work/main/node_modules/chokidar/index.js
var require_chokidar = __commonJS({
  "../../../work/main/node_modules/chokidar/index.js"(exports) {
    "use strict";
    Object.defineProperty(exports, "__esModule", { value: true });
    exports.FSWatcher = exports.WatchHelper = void 0;
    exports.watch = watch;
    var fs_1 = __require("fs");
    var promises_1 = __require("fs/promises");
    var events_1 = __require("events");
    var sysPath = __require("path");
    var readdirp_1 = require_readdirp();
    var handler_js_1 = require_handler();
    var SLASH = "/";
    var SLASH_SLASH = "//";
    var ONE_DOT = ".";
    var TWO_DOTS = "..";
    var STRING_TYPE = "string";
    var BACK_SLASH_RE = /\\/g;
    var DOUBLE_SLASH_RE = /\/\//;
    var DOT_RE = /\..*\.(sw[px])$|~$|\.subl.*\.tmp/;
    var REPLACER_RE = /^\.[/\\]/;
    function arrify(item) {
      return Array.isArray(item) ? item : [item];
    }
    var isMatcherObject = (matcher) => typeof matcher === "object" && matcher !== null && !(matcher instanceof RegExp);
    function createPattern(matcher) {
      if (typeof matcher === "function")
        return matcher;
      if (typeof matcher === "string")
        return (string) => matcher === string;
      if (matcher instanceof RegExp)
        return (string) => matcher.test(string);
      if (typeof matcher === "object" && matcher !== null) {
        return (string) => {
          if (matcher.path === string)
            return true;
          if (matcher.recursive) {
            const relative = sysPath.relative(matcher.path, string);
            if (!relative) {
              return false;
            }
            return !relative.startsWith("..") && !sysPath.isAbsolute(relative);
          }
          return false;
        };
      }
      return () => false;
    }
    function normalizePath(path) {
      if (typeof path !== "string")
        throw new Error("string expected");
      path = sysPath.normalize(path);
      path = path.replace(/\\/g, "/");
      let prepend = false;
      if (path.startsWith("//"))
        prepend = true;
      const DOUBLE_SLASH_RE2 = /\/\//;
      while (path.match(DOUBLE_SLASH_RE2))
        path = path.replace(DOUBLE_SLASH_RE2, "/");
      if (prepend)
        path = "/" + path;
      return path;
    }
    function matchPatterns(patterns, testString, stats) {
      const path = normalizePath(testString);
      for (let index = 0; index < patterns.length; index++) {
        const pattern = patterns[index];
        if (pattern(path, stats)) {
          return true;
        }
      }
      return false;
    }
    function anymatch(matchers, testString) {
      if (matchers == null) {
        throw new TypeError("anymatch: specify first argument");
      }
      const matchersArray = arrify(matchers);
      const patterns = matchersArray.map((matcher) => createPattern(matcher));
      if (testString == null) {
        return (testString2, stats) => {
          return matchPatterns(patterns, testString2, stats);
        };
      }
      return matchPatterns(patterns, testString);
    }
    var unifyPaths = (paths_) => {
      const paths = arrify(paths_).flat();
      if (!paths.every((p) => typeof p === STRING_TYPE)) {
        throw new TypeError(`Non-string provided as watch path: ${paths}`);
      }
      return paths.map(normalizePathToUnix);
    };
    var toUnix = (string) => {
      let str = string.replace(BACK_SLASH_RE, SLASH);
      let prepend = false;
      if (str.startsWith(SLASH_SLASH)) {
        prepend = true;
      }
      while (str.match(DOUBLE_SLASH_RE)) {
        str = str.replace(DOUBLE_SLASH_RE, SLASH);
      }
      if (prepend) {
        str = SLASH + str;
      }
      return str;
    };
    var normalizePathToUnix = (path) => toUnix(sysPath.normalize(toUnix(path)));
    var normalizeIgnored = (cwd = "") => (path) => {
      if (typeof path === "string") {
        return normalizePathToUnix(sysPath.isAbsolute(path) ? path : sysPath.join(cwd, path));
      } else {
        return path;
      }
    };
    var getAbsolutePath = (path, cwd) => {
      if (sysPath.isAbsolute(path)) {
        return path;
      }
      return sysPath.join(cwd, path);
    };
    var EMPTY_SET = Object.freeze(/* @__PURE__ */ new Set());
    var DirEntry = class {
      constructor(dir, removeWatcher) {
        this.path = dir;
        this._removeWatcher = removeWatcher;
        this.items = /* @__PURE__ */ new Set();
      }
      add(item) {
        const { items } = this;
        if (!items)
          return;
        if (item !== ONE_DOT && item !== TWO_DOTS)
          items.add(item);
      }
      async remove(item) {
        const { items } = this;
        if (!items)
          return;
        items.delete(item);
        if (items.size > 0)
          return;
        const dir = this.path;
        try {
          await (0, promises_1.readdir)(dir);
        } catch (err) {
          if (this._removeWatcher) {
            this._removeWatcher(sysPath.dirname(dir), sysPath.basename(dir));
          }
        }
      }
      has(item) {
        const { items } = this;
        if (!items)
          return;
        return items.has(item);
      }
      getChildren() {
        const { items } = this;
        if (!items)
          return [];
        return [...items.values()];
      }
      dispose() {
        this.items.clear();
        this.path = "";
        this._removeWatcher = handler_js_1.EMPTY_FN;
        this.items = EMPTY_SET;
        Object.freeze(this);
      }
    };
    var STAT_METHOD_F = "stat";
    var STAT_METHOD_L = "lstat";
    var WatchHelper = class {
      constructor(path, follow, fsw) {
        this.fsw = fsw;
        const watchPath = path;
        this.path = path = path.replace(REPLACER_RE, "");
        this.watchPath = watchPath;
        this.fullWatchPath = sysPath.resolve(watchPath);
        this.dirParts = [];
        this.dirParts.forEach((parts) => {
          if (parts.length > 1)
            parts.pop();
        });
        this.followSymlinks = follow;
        this.statMethod = follow ? STAT_METHOD_F : STAT_METHOD_L;
      }
      entryPath(entry) {
        return sysPath.join(this.watchPath, sysPath.relative(this.watchPath, entry.fullPath));
      }
      filterPath(entry) {
        const { stats } = entry;
        if (stats && stats.isSymbolicLink())
          return this.filterDir(entry);
        const resolvedPath = this.entryPath(entry);
        return this.fsw._isntIgnored(resolvedPath, stats) && this.fsw._hasReadPermissions(stats);
      }
      filterDir(entry) {
        return this.fsw._isntIgnored(this.entryPath(entry), entry.stats);
      }
    };
    exports.WatchHelper = WatchHelper;
    var FSWatcher = class extends events_1.EventEmitter {
      // Not indenting methods for history sake; for now.
      constructor(_opts = {}) {
        super();
        this.closed = false;
        this._closers = /* @__PURE__ */ new Map();
        this._ignoredPaths = /* @__PURE__ */ new Set();
        this._throttled = /* @__PURE__ */ new Map();
        this._streams = /* @__PURE__ */ new Set();
        this._symlinkPaths = /* @__PURE__ */ new Map();
        this._watched = /* @__PURE__ */ new Map();
        this._pendingWrites = /* @__PURE__ */ new Map();
        this._pendingUnlinks = /* @__PURE__ */ new Map();
        this._readyCount = 0;
        this._readyEmitted = false;
        const awf = _opts.awaitWriteFinish;
        const DEF_AWF = { stabilityThreshold: 2e3, pollInterval: 100 };
        const opts = {
          // Defaults
          persistent: true,
          ignoreInitial: false,
          ignorePermissionErrors: false,
          interval: 100,
          binaryInterval: 300,
          followSymlinks: true,
          usePolling: false,
          // useAsync: false,
          atomic: true,
          // NOTE: overwritten later (depends on usePolling)
          ..._opts,
          // Change format
          ignored: _opts.ignored ? arrify(_opts.ignored) : arrify([]),
          awaitWriteFinish: awf === true ? DEF_AWF : typeof awf === "object" ? { ...DEF_AWF, ...awf } : false
        };
        if (handler_js_1.isIBMi)
          opts.usePolling = true;
        if (opts.atomic === void 0)
          opts.atomic = !opts.usePolling;
        const envPoll = process.env.CHOKIDAR_USEPOLLING;
        if (envPoll !== void 0) {
          const envLower = envPoll.toLowerCase();
          if (envLower === "false" || envLower === "0")
            opts.usePolling = false;
          else if (envLower === "true" || envLower === "1")
            opts.usePolling = true;
          else
            opts.usePolling = !!envLower;
        }
        const envInterval = process.env.CHOKIDAR_INTERVAL;
        if (envInterval)
          opts.interval = Number.parseInt(envInterval, 10);
        let readyCalls = 0;
        this._emitReady = () => {
          readyCalls++;
          if (readyCalls >= this._readyCount) {
            this._emitReady = handler_js_1.EMPTY_FN;
            this._readyEmitted = true;
            process.nextTick(() => this.emit(handler_js_1.EVENTS.READY));
          }
        };
        this._emitRaw = (...args) => this.emit(handler_js_1.EVENTS.RAW, ...args);
        this._boundRemove = this._remove.bind(this);
        this.options = opts;
        this._nodeFsHandler = new handler_js_1.NodeFsHandler(this);
        Object.freeze(opts);
      }
      _addIgnoredPath(matcher) {
        if (isMatcherObject(matcher)) {
          for (const ignored of this._ignoredPaths) {
            if (isMatcherObject(ignored) && ignored.path === matcher.path && ignored.recursive === matcher.recursive) {
              return;
            }
          }
        }
        this._ignoredPaths.add(matcher);
      }
      _removeIgnoredPath(matcher) {
        this._ignoredPaths.delete(matcher);
        if (typeof matcher === "string") {
          for (const ignored of this._ignoredPaths) {
            if (isMatcherObject(ignored) && ignored.path === matcher) {
              this._ignoredPaths.delete(ignored);
            }
          }
        }
      }
      // Public methods
      /**
       * Adds paths to be watched on an existing FSWatcher instance.
       * @param paths_ file or file list. Other arguments are unused
       */
      add(paths_, _origAdd, _internal) {
        const { cwd } = this.options;
        this.closed = false;
        this._closePromise = void 0;
        let paths = unifyPaths(paths_);
        if (cwd) {
          paths = paths.map((path) => {
            const absPath = getAbsolutePath(path, cwd);
            return absPath;
          });
        }
        paths.forEach((path) => {
          this._removeIgnoredPath(path);
        });
        this._userIgnored = void 0;
        if (!this._readyCount)
          this._readyCount = 0;
        this._readyCount += paths.length;
        Promise.all(paths.map(async (path) => {
          const res = await this._nodeFsHandler._addToNodeFs(path, !_internal, void 0, 0, _origAdd);
          if (res)
            this._emitReady();
          return res;
        })).then((results) => {
          if (this.closed)
            return;
          results.forEach((item) => {
            if (item)
              this.add(sysPath.dirname(item), sysPath.basename(_origAdd || item));
          });
        });
        return this;
      }
      /**
       * Close watchers or start ignoring events from specified paths.
       */
      unwatch(paths_) {
        if (this.closed)
          return this;
        const paths = unifyPaths(paths_);
        const { cwd } = this.options;
        paths.forEach((path) => {
          if (!sysPath.isAbsolute(path) && !this._closers.has(path)) {
            if (cwd)
              path = sysPath.join(cwd, path);
            path = sysPath.resolve(path);
          }
          this._closePath(path);
          this._addIgnoredPath(path);
          if (this._watched.has(path)) {
            this._addIgnoredPath({
              path,
              recursive: true
            });
          }
          this._userIgnored = void 0;
        });
        return this;
      }
      /**
       * Close watchers and remove all listeners from watched paths.
       */
      close() {
        if (this._closePromise) {
          return this._closePromise;
        }
        this.closed = true;
        this.removeAllListeners();
        const closers = [];
        this._closers.forEach((closerList) => closerList.forEach((closer) => {
          const promise = closer();
          if (promise instanceof Promise)
            closers.push(promise);
        }));
        this._streams.forEach((stream) => stream.destroy());
        this._userIgnored = void 0;
        this._readyCount = 0;
        this._readyEmitted = false;
        this._watched.forEach((dirent) => dirent.dispose());
        this._closers.clear();
        this._watched.clear();
        this._streams.clear();
        this._symlinkPaths.clear();
        this._throttled.clear();
        this._closePromise = closers.length ? Promise.all(closers).then(() => void 0) : Promise.resolve();
        return this._closePromise;
      }
      /**
       * Expose list of watched paths
       * @returns for chaining
       */
      getWatched() {
        const watchList = {};
        this._watched.forEach((entry, dir) => {
          const key = this.options.cwd ? sysPath.relative(this.options.cwd, dir) : dir;
          const index = key || ONE_DOT;
          watchList[index] = entry.getChildren().sort();
        });
        return watchList;
      }
      emitWithAll(event, args) {
        this.emit(event, ...args);
        if (event !== handler_js_1.EVENTS.ERROR)
          this.emit(handler_js_1.EVENTS.ALL, event, ...args);
      }
      // Common helpers
      // --------------
      /**
       * Normalize and emit events.
       * Calling _emit DOES NOT MEAN emit() would be called!
       * @param event Type of event
       * @param path File or directory path
       * @param stats arguments to be passed with event
       * @returns the error if defined, otherwise the value of the FSWatcher instance's `closed` flag
       */
      async _emit(event, path, stats) {
        if (this.closed)
          return;
        const opts = this.options;
        if (handler_js_1.isWindows)
          path = sysPath.normalize(path);
        if (opts.cwd)
          path = sysPath.relative(opts.cwd, path);
        const args = [path];
        if (stats != null)
          args.push(stats);
        const awf = opts.awaitWriteFinish;
        let pw;
        if (awf && (pw = this._pendingWrites.get(path))) {
          pw.lastChange = /* @__PURE__ */ new Date();
          return this;
        }
        if (opts.atomic) {
          if (event === handler_js_1.EVENTS.UNLINK) {
            this._pendingUnlinks.set(path, [event, ...args]);
            setTimeout(() => {
              this._pendingUnlinks.forEach((entry, path2) => {
                this.emit(...entry);
                this.emit(handler_js_1.EVENTS.ALL, ...entry);
                this._pendingUnlinks.delete(path2);
              });
            }, typeof opts.atomic === "number" ? opts.atomic : 100);
            return this;
          }
          if (event === handler_js_1.EVENTS.ADD && this._pendingUnlinks.has(path)) {
            event = handler_js_1.EVENTS.CHANGE;
            this._pendingUnlinks.delete(path);
          }
        }
        if (awf && (event === handler_js_1.EVENTS.ADD || event === handler_js_1.EVENTS.CHANGE) && this._readyEmitted) {
          const awfEmit = (err, stats2) => {
            if (err) {
              event = handler_js_1.EVENTS.ERROR;
              args[0] = err;
              this.emitWithAll(event, args);
            } else if (stats2) {
              if (args.length > 1) {
                args[1] = stats2;
              } else {
                args.push(stats2);
              }
              this.emitWithAll(event, args);
            }
          };
          this._awaitWriteFinish(path, awf.stabilityThreshold, event, awfEmit);
          return this;
        }
        if (event === handler_js_1.EVENTS.CHANGE) {
          const isThrottled = !this._throttle(handler_js_1.EVENTS.CHANGE, path, 50);
          if (isThrottled)
            return this;
        }
        if (opts.alwaysStat && stats === void 0 && (event === handler_js_1.EVENTS.ADD || event === handler_js_1.EVENTS.ADD_DIR || event === handler_js_1.EVENTS.CHANGE)) {
          const fullPath = opts.cwd ? sysPath.join(opts.cwd, path) : path;
          let stats2;
          try {
            stats2 = await (0, promises_1.stat)(fullPath);
          } catch (err) {
          }
          if (!stats2 || this.closed)
            return;
          args.push(stats2);
        }
        this.emitWithAll(event, args);
        return this;
      }
      /**
       * Common handler for errors
       * @returns The error if defined, otherwise the value of the FSWatcher instance's `closed` flag
       */
      _handleError(error2) {
        const code = error2 && error2.code;
        if (error2 && code !== "ENOENT" && code !== "ENOTDIR" && (!this.options.ignorePermissionErrors || code !== "EPERM" && code !== "EACCES")) {
          this.emit(handler_js_1.EVENTS.ERROR, error2);
        }
        return error2 || this.closed;
      }
      /**
       * Helper utility for throttling
       * @param actionType type being throttled
       * @param path being acted upon
       * @param timeout duration of time to suppress duplicate actions
       * @returns tracking object or false if action should be suppressed
       */
      _throttle(actionType, path, timeout) {
        if (!this._throttled.has(actionType)) {
          this._throttled.set(actionType, /* @__PURE__ */ new Map());
        }
        const action = this._throttled.get(actionType);
        if (!action)
          throw new Error("invalid throttle");
        const actionPath = action.get(path);
        if (actionPath) {
          actionPath.count++;
          return false;
        }
        let timeoutObject;
        const clear = () => {
          const item = action.get(path);
          const count = item ? item.count : 0;
          action.delete(path);
          clearTimeout(timeoutObject);
          if (item)
            clearTimeout(item.timeoutObject);
          return count;
        };
        timeoutObject = setTimeout(clear, timeout);
        const thr = { timeoutObject, clear, count: 0 };
        action.set(path, thr);
        return thr;
      }
      _incrReadyCount() {
        return this._readyCount++;
      }
      /**
       * Awaits write operation to finish.
       * Polls a newly created file for size variations. When files size does not change for 'threshold' milliseconds calls callback.
       * @param path being acted upon
       * @param threshold Time in milliseconds a file size must be fixed before acknowledging write OP is finished
       * @param event
       * @param awfEmit Callback to be called when ready for event to be emitted.
       */
      _awaitWriteFinish(path, threshold, event, awfEmit) {
        const awf = this.options.awaitWriteFinish;
        if (typeof awf !== "object")
          return;
        const pollInterval = awf.pollInterval;
        let timeoutHandler;
        let fullPath = path;
        if (this.options.cwd && !sysPath.isAbsolute(path)) {
          fullPath = sysPath.join(this.options.cwd, path);
        }
        const now = /* @__PURE__ */ new Date();
        const writes = this._pendingWrites;
        function awaitWriteFinishFn(prevStat) {
          (0, fs_1.stat)(fullPath, (err, curStat) => {
            if (err || !writes.has(path)) {
              if (err && err.code !== "ENOENT")
                awfEmit(err);
              return;
            }
            const now2 = Number(/* @__PURE__ */ new Date());
            if (prevStat && curStat.size !== prevStat.size) {
              writes.get(path).lastChange = now2;
            }
            const pw = writes.get(path);
            const df = now2 - pw.lastChange;
            if (df >= threshold) {
              writes.delete(path);
              awfEmit(void 0, curStat);
            } else {
              timeoutHandler = setTimeout(awaitWriteFinishFn, pollInterval, curStat);
            }
          });
        }
        if (!writes.has(path)) {
          writes.set(path, {
            lastChange: now,
            cancelWait: () => {
              writes.delete(path);
              clearTimeout(timeoutHandler);
              return event;
            }
          });
          timeoutHandler = setTimeout(awaitWriteFinishFn, pollInterval);
        }
      }
      /**
       * Determines whether user has asked to ignore this path.
       */
      _isIgnored(path, stats) {
        if (this.options.atomic && DOT_RE.test(path))
          return true;
        if (!this._userIgnored) {
          const { cwd } = this.options;
          const ign = this.options.ignored;
          const ignored = (ign || []).map(normalizeIgnored(cwd));
          const ignoredPaths = [...this._ignoredPaths];
          const list = [...ignoredPaths.map(normalizeIgnored(cwd)), ...ignored];
          this._userIgnored = anymatch(list, void 0);
        }
        return this._userIgnored(path, stats);
      }
      _isntIgnored(path, stat) {
        return !this._isIgnored(path, stat);
      }
      /**
       * Provides a set of common helpers and properties relating to symlink handling.
       * @param path file or directory pattern being watched
       */
      _getWatchHelpers(path) {
        return new WatchHelper(path, this.options.followSymlinks, this);
      }
      // Directory helpers
      // -----------------
      /**
       * Provides directory tracking objects
       * @param directory path of the directory
       */
      _getWatchedDir(directory) {
        const dir = sysPath.resolve(directory);
        if (!this._watched.has(dir))
          this._watched.set(dir, new DirEntry(dir, this._boundRemove));
        return this._watched.get(dir);
      }
      // File helpers
      // ------------
      /**
       * Check for read permissions: https://stackoverflow.com/a/11781404/1358405
       */
      _hasReadPermissions(stats) {
        if (this.options.ignorePermissionErrors)
          return true;
        return Boolean(Number(stats.mode) & 256);
      }
      /**
       * Handles emitting unlink events for
       * files and directories, and via recursion, for
       * files and directories within directories that are unlinked
       * @param directory within which the following item is located
       * @param item      base path of item/directory
       */
      _remove(directory, item, isDirectory) {
        const path = sysPath.join(directory, item);
        const fullPath = sysPath.resolve(path);
        isDirectory = isDirectory != null ? isDirectory : this._watched.has(path) || this._watched.has(fullPath);
        if (!this._throttle("remove", path, 100))
          return;
        if (!isDirectory && this._watched.size === 1) {
          this.add(directory, item, true);
        }
        const wp = this._getWatchedDir(path);
        const nestedDirectoryChildren = wp.getChildren();
        nestedDirectoryChildren.forEach((nested) => this._remove(path, nested));
        const parent = this._getWatchedDir(directory);
        const wasTracked = parent.has(item);
        parent.remove(item);
        if (this._symlinkPaths.has(fullPath)) {
          this._symlinkPaths.delete(fullPath);
        }
        let relPath = path;
        if (this.options.cwd)
          relPath = sysPath.relative(this.options.cwd, path);
        if (this.options.awaitWriteFinish && this._pendingWrites.has(relPath)) {
          const event = this._pendingWrites.get(relPath).cancelWait();
          if (event === handler_js_1.EVENTS.ADD)
            return;
        }
        this._watched.delete(path);
        this._watched.delete(fullPath);
        const eventName = isDirectory ? handler_js_1.EVENTS.UNLINK_DIR : handler_js_1.EVENTS.UNLINK;
        if (wasTracked && !this._isIgnored(path))
          this._emit(eventName, path);
        this._closePath(path);
      }
      /**
       * Closes all watchers for a path
       */
      _closePath(path) {
        this._closeFile(path);
        const dir = sysPath.dirname(path);
        this._getWatchedDir(dir).remove(sysPath.basename(path));
      }
      /**
       * Closes only file-specific watchers
       */
      _closeFile(path) {
        const closers = this._closers.get(path);
        if (!closers)
          return;
        closers.forEach((closer) => closer());
        this._closers.delete(path);
      }
      _addPathCloser(path, closer) {
        if (!closer)
          return;
        let list = this._closers.get(path);
        if (!list) {
          list = [];
          this._closers.set(path, list);
        }
        list.push(closer);
      }
      _readdirp(root, opts) {
        if (this.closed)
          return;
        const options = { type: handler_js_1.EVENTS.ALL, alwaysStat: true, lstat: true, ...opts, depth: 0 };
        let stream = (0, readdirp_1.readdirp)(root, options);
        this._streams.add(stream);
        stream.once(handler_js_1.STR_CLOSE, () => {
          stream = void 0;
        });
        stream.once(handler_js_1.STR_END, () => {
          if (stream) {
            this._streams.delete(stream);
            stream = void 0;
          }
        });
        return stream;
      }
    };
    exports.FSWatcher = FSWatcher;
    function watch(paths, options = {}) {
      const watcher = new FSWatcher(options);
      watcher.add(paths);
      return watcher;
    }
    exports.default = { watch, FSWatcher };
  }
});

// ../../../work/main/node_modules/nunjucks/src/node-loaders.js
var require_node_loaders = __commonJS({
  "../../../work/main/node_modules/nunjucks/src/node-loaders.js"(exports, module) {
    "use strict";
    function _inheritsLoose(subClass, superClass) {
      subClass.prototype = Object.create(superClass.prototype);
      subClass.prototype.constructor = subClass;
      _setPrototypeOf(subClass, superClass);
    }
    function _setPrototypeOf(o, p) {
      _setPrototypeOf = Object.setPrototypeOf ? Object.setPrototypeOf.bind() : function _setPrototypeOf2(o2, p2) {
        o2.__proto__ = p2;
        return o2;
      };
      return _setPrototypeOf(o, p);
    }
    var fs = __require("fs");
    var path = __require("path");
    var Loader = require_loader();
    var _require = require_precompiled_loader();
    var PrecompiledLoader = _require.PrecompiledLoader;
    var chokidar;
    var FileSystemLoader = /* @__PURE__ */ (function(_Loader) {
      _inheritsLoose(FileSystemLoader2, _Loader);
      function FileSystemLoader2(searchPaths, opts) {
        var _this;
        _this = _Loader.call(this) || this;
        if (typeof opts === "boolean") {
          console.log("[nunjucks] Warning: you passed a boolean as the second argument to FileSystemLoader, but it now takes an options object. See http://mozilla.github.io/nunjucks/api.html#filesystemloader");
        }
        opts = opts || {};
        _this.pathsToNames = {};
        _this.noCache = !!opts.noCache;
        if (searchPaths) {
          searchPaths = Array.isArray(searchPaths) ? searchPaths : [searchPaths];
          _this.searchPaths = searchPaths.map(path.normalize);
        } else {
          _this.searchPaths = ["."];
        }
        if (opts.watch) {
          try {
            chokidar = require_chokidar();
          } catch (e) {
            throw new Error("watch requires chokidar to be installed");
          }
          var paths = _this.searchPaths.filter(fs.existsSync);
          var watcher = chokidar.watch(paths);
          watcher.on("all", function(event, fullname) {
            fullname = path.resolve(fullname);
            if (event === "change" && fullname in _this.pathsToNames) {
              _this.emit("update", _this.pathsToNames[fullname], fullname);
            }
          });
          watcher.on("error", function(error2) {
            console.log("Watcher error: " + error2);
          });
        }
        return _this;
      }
      var _proto = FileSystemLoader2.prototype;
      _proto.getSource = function getSource(name) {
        var fullpath = null;
        var paths = this.searchPaths;
        for (var i = 0; i < paths.length; i++) {
          var basePath = path.resolve(paths[i]);
          var p = path.resolve(paths[i], name);
          if (p.indexOf(basePath) === 0 && fs.existsSync(p)) {
            fullpath = p;
            break;
          }
        }
        if (!fullpath) {
          return null;
        }
        this.pathsToNames[fullpath] = name;
        var source = {
          src: fs.readFileSync(fullpath, "utf-8"),
          path: fullpath,
          noCache: this.noCache
        };
        this.emit("load", name, source);
        return source;
      };
      return FileSystemLoader2;
    })(Loader);
    var NodeResolveLoader = /* @__PURE__ */ (function(_Loader2) {
      _inheritsLoose(NodeResolveLoader2, _Loader2);
      function NodeResolveLoader2(opts) {
        var _this2;
        _this2 = _Loader2.call(this) || this;
        opts = opts || {};
        _this2.pathsToNames = {};
        _this2.noCache = !!opts.noCache;
        if (opts.watch) {
          try {
            chokidar = require_chokidar();
          } catch (e) {
            throw new Error("watch requires chokidar to be installed");
          }
          _this2.watcher = chokidar.watch();
          _this2.watcher.on("change", function(fullname) {
            _this2.emit("update", _this2.pathsToNames[fullname], fullname);
          });
          _this2.watcher.on("error", function(error2) {
            console.log("Watcher error: " + error2);
          });
          _this2.on("load", function(name, source) {
            _this2.watcher.add(source.path);
          });
        }
        return _this2;
      }
      var _proto2 = NodeResolveLoader2.prototype;
      _proto2.getSource = function getSource(name) {
        if (/^\.?\.?(\/|\\)/.test(name)) {
          return null;
        }
        if (/^[A-Z]:/.test(name)) {
          return null;
        }
        var fullpath;
        try {
          fullpath = __require.resolve(name);
        } catch (e) {
          return null;
        }
        this.pathsToNames[fullpath] = name;
        var source = {
          src: fs.readFileSync(fullpath, "utf-8"),
          path: fullpath,
          noCache: this.noCache
        };
        this.emit("load", name, source);
        return source;
      };
      return NodeResolveLoader2;
    })(Loader);
    module.exports = {
      FileSystemLoader,
      PrecompiledLoader,
      NodeResolveLoader
    };
  }
});

// ../../../work/main/node_modules/nunjucks/src/loaders.js
var require_loaders = __commonJS({
  "../../../work/main/node_modules/nunjucks/src/loaders.js"(exports, module) {
    "use strict";
    module.exports = require_node_loaders();
  }
});

// ../../../work/main/node_modules/nunjucks/src/tests.js
var require_tests = __commonJS({
  "../../../work/main/node_modules/nunjucks/src/tests.js"(exports) {
    "use strict";
    var SafeString = require_runtime().SafeString;
    function callable(value) {
      return typeof value === "function";
    }
    exports.callable = callable;
    function defined(value) {
      return value !== void 0;
    }
    exports.defined = defined;
    function divisibleby(one, two) {
      return one % two === 0;
    }
    exports.divisibleby = divisibleby;
    function escaped(value) {
      return value instanceof SafeString;
    }
    exports.escaped = escaped;
    function equalto(one, two) {
      return one === two;
    }
    exports.equalto = equalto;
    exports.eq = exports.equalto;
    exports.sameas = exports.equalto;
    function even(value) {
      return value % 2 === 0;
    }
    exports.even = even;
    function falsy(value) {
      return !value;
    }
    exports.falsy = falsy;
    function ge(one, two) {
      return one >= two;
    }
    exports.ge = ge;
    function greaterthan(one, two) {
      return one > two;
    }
    exports.greaterthan = greaterthan;
    exports.gt = exports.greaterthan;
    function le(one, two) {
      return one <= two;
    }
    exports.le = le;
    function lessthan(one, two) {
      return one < two;
    }
    exports.lessthan = lessthan;
    exports.lt = exports.lessthan;
    function lower(value) {
      return value.toLowerCase() === value;
    }
    exports.lower = lower;
    function ne(one, two) {
      return one !== two;
    }
    exports.ne = ne;
    function nullTest(value) {
      return value === null;
    }
    exports.null = nullTest;
    function number(value) {
      return typeof value === "number";
    }
    exports.number = number;
    function odd(value) {
      return value % 2 === 1;
    }
    exports.odd = odd;
    function string(value) {
      return typeof value === "string";
    }
    exports.string = string;
    function truthy(value) {
      return !!value;
    }
    exports.truthy = truthy;
    function undefinedTest(value) {
      return value === void 0;
    }
    exports.undefined = undefinedTest;
    function upper(value) {
      return value.toUpperCase() === value;
    }
    exports.upper = upper;
    function iterable(value) {
      if (typeof Symbol !== "undefined") {
        return !!value[Symbol.iterator];
      } else {
        return Array.isArray(value) || typeof value === "string";
      }
    }
    exports.iterable = iterable;
    function mapping(value) {
      var bool = value !== null && value !== void 0 && typeof value === "object" && !Array.isArray(value);
      if (Set) {
        return bool && !(value instanceof Set);
      } else {
        return bool;
      }
    }
    exports.mapping = mapping;
  }
});

// ../../../work/main/node_modules/nunjucks/src/globals.js
var require_globals = __commonJS({
  "../../../work/main/node_modules/nunjucks/src/globals.js"(exports, module) {
    "use strict";
    function _cycler(items) {
      var index = -1;
      return {
        current: null,
        reset: function reset() {
          index = -1;
          this.current = null;
        },
        next: function next() {
          index++;
          if (index >= items.length) {
            index = 0;
          }
          this.current = items[index];
          return this.current;
        }
      };
    }
    function _joiner(sep) {
      sep = sep || ",";
      var first = true;
      return function() {
        var val = first ? "" : sep;
        first = false;
        return val;
      };
    }
    function globals() {
      return {
        range: function range(start, stop, step) {
          if (typeof stop === "undefined") {
            stop = start;
            start = 0;
            step = 1;
          } else if (!step) {
            step = 1;
          }
          var arr = [];
          if (step > 0) {
            for (var i = start; i < stop; i += step) {
              arr.push(i);
            }
          } else {
            for (var _i = start; _i > stop; _i += step) {
              arr.push(_i);
            }
          }
          return arr;
        },
        cycler: function cycler() {
          return _cycler(Array.prototype.slice.call(arguments));
        },
        joiner: function joiner(sep) {
          return _joiner(sep);
        }
      };
    }
    module.exports = globals;
  }
});

// ../../../work/main/node_modules/nunjucks/src/express-app.js
var require_express_app = __commonJS({
  "../../../work/main/node_modules/nunjucks/src/express-app.js"(exports, module) {
    "use strict";
    var path = __require("path");
    module.exports = function express(env, app) {
      function NunjucksView(name, opts) {
        this.name = name;
        this.path = name;
        this.defaultEngine = opts.defaultEngine;
        this.ext = path.extname(name);
        if (!this.ext && !this.defaultEngine) {
          throw new Error("No default engine was specified and no extension was provided.");
        }
        if (!this.ext) {
          this.name += this.ext = (this.defaultEngine[0] !== "." ? "." : "") + this.defaultEngine;
        }
      }
      NunjucksView.prototype.render = function render(opts, cb) {
        env.render(this.name, opts, cb);
      };
      app.set("view", NunjucksView);
      app.set("nunjucksEnv", env);
      return env;
    };
  }
});

// ../../../work/main/node_modules/nunjucks/src/environment.js
var require_environment = __commonJS({
  "../../../work/main/node_modules/nunjucks/src/environment.js"(exports, module) {
    "use strict";
    function _inheritsLoose(subClass, superClass) {
      subClass.prototype = Object.create(superClass.prototype);
      subClass.prototype.constructor = subClass;
      _setPrototypeOf(subClass, superClass);
    }
    function _setPrototypeOf(o, p) {
      _setPrototypeOf = Object.setPrototypeOf ? Object.setPrototypeOf.bind() : function _setPrototypeOf2(o2, p2) {
        o2.__proto__ = p2;
        return o2;
      };
      return _setPrototypeOf(o, p);
    }
    var asap = require_asap();
    var _waterfall = require_a_sync_waterfall();
    var lib = require_lib();
    var compiler = require_compiler();
    var filters = require_filters();
    var _require = require_loaders();
    var FileSystemLoader = _require.FileSystemLoader;
    var WebLoader = _require.WebLoader;
    var PrecompiledLoader = _require.PrecompiledLoader;
    var tests = require_tests();
    var globals = require_globals();
    var _require2 = require_object();
    var Obj = _require2.Obj;
    var EmitterObj = _require2.EmitterObj;
    var globalRuntime = require_runtime();
    var handleError = globalRuntime.handleError;
    var Frame = globalRuntime.Frame;
    var expressApp = require_express_app();
    function callbackAsap(cb, err, res) {
      asap(function() {
        cb(err, res);
      });
    }
    var noopTmplSrc = {
      type: "code",
      obj: {
        root: function root(env, context, frame, runtime2, cb) {
          try {
            cb(null, "");
          } catch (e) {
            cb(handleError(e, null, null));
          }
        }
      }
    };
    var Environment = /* @__PURE__ */ (function(_EmitterObj) {
      _inheritsLoose(Environment2, _EmitterObj);
      function Environment2() {
        return _EmitterObj.apply(this, arguments) || this;
      }
      var _proto = Environment2.prototype;
      _proto.init = function init(loaders, opts) {
        var _this = this;
        opts = this.opts = opts || {};
        this.opts.dev = !!opts.dev;
        this.opts.autoescape = opts.autoescape != null ? opts.autoescape : true;
        this.opts.throwOnUndefined = !!opts.throwOnUndefined;
        this.opts.trimBlocks = !!opts.trimBlocks;
        this.opts.lstripBlocks = !!opts.lstripBlocks;
        this.loaders = [];
        if (!loaders) {
          if (FileSystemLoader) {
            this.loaders = [new FileSystemLoader("views")];
          } else if (WebLoader) {
            this.loaders = [new WebLoader("/views")];
          }
        } else {
          this.loaders = lib.isArray(loaders) ? loaders : [loaders];
        }
        if (typeof window !== "undefined" && window.nunjucksPrecompiled) {
          this.loaders.unshift(new PrecompiledLoader(window.nunjucksPrecompiled));
        }
        this._initLoaders();
        this.globals = globals();
        this.filters = {};
        this.tests = {};
        this.asyncFilters = [];
        this.extensions = {};
        this.extensionsList = [];
        lib._entries(filters).forEach(function(_ref) {
          var name = _ref[0], filter = _ref[1];
          return _this.addFilter(name, filter);
        });
        lib._entries(tests).forEach(function(_ref2) {
          var name = _ref2[0], test = _ref2[1];
          return _this.addTest(name, test);
        });
      };
      _proto._initLoaders = function _initLoaders() {
        var _this2 = this;
        this.loaders.forEach(function(loader) {
          loader.cache = {};
          if (typeof loader.on === "function") {
            loader.on("update", function(name, fullname) {
              loader.cache[name] = null;
              _this2.emit("update", name, fullname, loader);
            });
            loader.on("load", function(name, source) {
              _this2.emit("load", name, source, loader);
            });
          }
        });
      };
      _proto.invalidateCache = function invalidateCache() {
        this.loaders.forEach(function(loader) {
          loader.cache = {};
        });
      };
      _proto.addExtension = function addExtension(name, extension) {
        extension.__name = name;
        this.extensions[name] = extension;
        this.extensionsList.push(extension);
        return this;
      };
      _proto.removeExtension = function removeExtension(name) {
        var extension = this.getExtension(name);
        if (!extension) {
          return;
        }
        this.extensionsList = lib.without(this.extensionsList, extension);
        delete this.extensions[name];
      };
      _proto.getExtension = function getExtension(name) {
        return this.extensions[name];
      };
      _proto.hasExtension = function hasExtension(name) {
        return !!this.extensions[name];
      };
      _proto.addGlobal = function addGlobal(name, value) {
        this.globals[name] = value;
        return this;
      };
      _proto.getGlobal = function getGlobal(name) {
        if (typeof this.globals[name] === "undefined") {
          throw new Error("global not found: " + name);
        }
        return this.globals[name];
      };
      _proto.addFilter = function addFilter(name, func, async) {
        var wrapped = func;
        if (async) {
          this.asyncFilters.push(name);
        }
        this.filters[name] = wrapped;
        return this;
      };
      _proto.getFilter = function getFilter(name) {
        if (!this.filters[name]) {
          throw new Error("filter not found: " + name);
        }
        return this.filters[name];
      };
      _proto.addTest = function addTest(name, func) {
        this.tests[name] = func;
        return this;
      };
      _proto.getTest = function getTest(name) {
        if (!this.tests[name]) {
          throw new Error("test not found: " + name);
        }
        return this.tests[name];
      };
      _proto.resolveTemplate = function resolveTemplate(loader, parentName, filename) {
        var isRelative = loader.isRelative && parentName ? loader.isRelative(filename) : false;
        return isRelative && loader.resolve ? loader.resolve(parentName, filename) : filename;
      };
      _proto.getTemplate = function getTemplate(name, eagerCompile, parentName, ignoreMissing, cb) {
        var _this3 = this;
        var that = this;
        var tmpl = null;
        if (name && name.raw) {
          name = name.raw;
        }
        if (lib.isFunction(parentName)) {
          cb = parentName;
          parentName = null;
          eagerCompile = eagerCompile || false;
        }
        if (lib.isFunction(eagerCompile)) {
          cb = eagerCompile;
          eagerCompile = false;
        }
        if (name instanceof Template2) {
          tmpl = name;
        } else if (typeof name !== "string") {
          throw new Error("template names must be a string: " + name);
        } else {
          for (var i = 0; i < this.loaders.length; i++) {
            var loader = this.loaders[i];
            tmpl = loader.cache[this.resolveTemplate(loader, parentName, name)];
            if (tmpl) {
              break;
            }
          }
        }
        if (tmpl) {
          if (eagerCompile) {
            tmpl.compile();
          }
          if (cb) {
            cb(null, tmpl);
            return void 0;
          } else {
            return tmpl;
          }
        }
        var syncResult;
        var createTemplate = function createTemplate2(err, info) {
          if (!info && !err && !ignoreMissing) {
            err = new Error("template not found: " + name);
          }
          if (err) {
            if (cb) {
              cb(err);
              return;
            } else {
              throw err;
            }
          }
          var newTmpl;
          if (!info) {
            newTmpl = new Template2(noopTmplSrc, _this3, "", eagerCompile);
          } else {
            newTmpl = new Template2(info.src, _this3, info.path, eagerCompile);
            if (!info.noCache) {
              info.loader.cache[name] = newTmpl;
            }
          }
          if (cb) {
            cb(null, newTmpl);
          } else {
            syncResult = newTmpl;
          }
        };
        lib.asyncIter(this.loaders, function(loader2, i2, next, done) {
          function handle(err, src) {
            if (err) {
              done(err);
            } else if (src) {
              src.loader = loader2;
              done(null, src);
            } else {
              next();
            }
          }
          name = that.resolveTemplate(loader2, parentName, name);
          if (loader2.async) {
            loader2.getSource(name, handle);
          } else {
            handle(null, loader2.getSource(name));
          }
        }, createTemplate);
        return syncResult;
      };
      _proto.express = function express(app) {
        return expressApp(this, app);
      };
      _proto.render = function render(name, ctx, cb) {
        if (lib.isFunction(ctx)) {
          cb = ctx;
          ctx = null;
        }
        var syncResult = null;
        this.getTemplate(name, function(err, tmpl) {
          if (err && cb) {
            callbackAsap(cb, err);
          } else if (err) {
            throw err;
          } else {
            syncResult = tmpl.render(ctx, cb);
          }
        });
        return syncResult;
      };
      _proto.renderString = function renderString(src, ctx, opts, cb) {
        if (lib.isFunction(opts)) {
          cb = opts;
          opts = {};
        }
        opts = opts || {};
        var tmpl = new Template2(src, this, opts.path);
        return tmpl.render(ctx, cb);
      };
      _proto.waterfall = function waterfall(tasks, callback, forceAsync) {
        return _waterfall(tasks, callback, forceAsync);
      };
      return Environment2;
    })(EmitterObj);
    var Context = /* @__PURE__ */ (function(_Obj) {
      _inheritsLoose(Context2, _Obj);
      function Context2() {
        return _Obj.apply(this, arguments) || this;
      }
      var _proto2 = Context2.prototype;
      _proto2.init = function init(ctx, blocks, env) {
        var _this4 = this;
        this.env = env || new Environment();
        this.ctx = lib.extend({}, ctx);
        this.blocks = {};
        this.exported = [];
        lib.keys(blocks).forEach(function(name) {
          _this4.addBlock(name, blocks[name]);
        });
      };
      _proto2.lookup = function lookup(name) {
        if (name in this.env.globals && !(name in this.ctx)) {
          return this.env.globals[name];
        } else {
          return this.ctx[name];
        }
      };
      _proto2.setVariable = function setVariable(name, val) {
        this.ctx[name] = val;
      };
      _proto2.getVariables = function getVariables() {
        return this.ctx;
      };
      _proto2.addBlock = function addBlock(name, block) {
        this.blocks[name] = this.blocks[name] || [];
        this.blocks[name].push(block);
        return this;
      };
      _proto2.getBlock = function getBlock(name) {
        if (!this.blocks[name]) {
          throw new Error('unknown block "' + name + '"');
        }
        return this.blocks[name][0];
      };
      _proto2.getSuper = function getSuper(env, name, block, frame, runtime2, cb) {
        var idx = lib.indexOf(this.blocks[name] || [], block);
        var blk = this.blocks[name][idx + 1];
        var context = this;
        if (idx === -1 || !blk) {
          throw new Error('no super block available for "' + name + '"');
        }
        blk(env, context, frame, runtime2, cb);
      };
      _proto2.addExport = function addExport(name) {
        this.exported.push(name);
      };
      _proto2.getExported = function getExported() {
        var _this5 = this;
        var exported = {};
        this.exported.forEach(function(name) {
          exported[name] = _this5.ctx[name];
        });
        return exported;
      };
      return Context2;
    })(Obj);
    var Template2 = /* @__PURE__ */ (function(_Obj2) {
      _inheritsLoose(Template3, _Obj2);
      function Template3() {
        return _Obj2.apply(this, arguments) || this;
      }
      var _proto3 = Template3.prototype;
      _proto3.init = function init(src, env, path, eagerCompile) {
        this.env = env || new Environment();
        if (lib.isObject(src)) {
          switch (src.type) {
            case "code":
              this.tmplProps = src.obj;
              break;
            case "string":
              this.tmplStr = src.obj;
              break;
            default:
              throw new Error("Unexpected template object type " + src.type + "; expected 'code', or 'string'");
          }
        } else if (lib.isString(src)) {
          this.tmplStr = src;
        } else {
          throw new Error("src must be a string or an object describing the source");
        }
        this.path = path;
        if (eagerCompile) {
          try {
            this._compile();
          } catch (err) {
            throw lib._prettifyError(this.path, this.env.opts.dev, err);
          }
        } else {
          this.compiled = false;
        }
      };
      _proto3.render = function render(ctx, parentFrame, cb) {
        var _this6 = this;
        if (typeof ctx === "function") {
          cb = ctx;
          ctx = {};
        } else if (typeof parentFrame === "function") {
          cb = parentFrame;
          parentFrame = null;
        }
        var forceAsync = !parentFrame;
        try {
          this.compile();
        } catch (e) {
          var err = lib._prettifyError(this.path, this.env.opts.dev, e);
          if (cb) {
            return callbackAsap(cb, err);
          } else {
            throw err;
          }
        }
        var context = new Context(ctx || {}, this.blocks, this.env);
        var frame = parentFrame ? parentFrame.push(true) : new Frame();
        frame.topLevel = true;
        var syncResult = null;
        var didError = false;
        this.rootRenderFunc(this.env, context, frame, globalRuntime, function(err2, res) {
          if (didError && cb && typeof res !== "undefined") {
            return;
          }
          if (err2) {
            err2 = lib._prettifyError(_this6.path, _this6.env.opts.dev, err2);
            didError = true;
          }
          if (cb) {
            if (forceAsync) {
              callbackAsap(cb, err2, res);
            } else {
              cb(err2, res);
            }
          } else {
            if (err2) {
              throw err2;
            }
            syncResult = res;
          }
        });
        return syncResult;
      };
      _proto3.getExported = function getExported(ctx, parentFrame, cb) {
        if (typeof ctx === "function") {
          cb = ctx;
          ctx = {};
        }
        if (typeof parentFrame === "function") {
          cb = parentFrame;
          parentFrame = null;
        }
        try {
          this.compile();
        } catch (e) {
          if (cb) {
            return cb(e);
          } else {
            throw e;
          }
        }
        var frame = parentFrame ? parentFrame.push() : new Frame();
        frame.topLevel = true;
        var context = new Context(ctx || {}, this.blocks, this.env);
        this.rootRenderFunc(this.env, context, frame, globalRuntime, function(err) {
          if (err) {
            cb(err, null);
          } else {
            cb(null, context.getExported());
          }
        });
      };
      _proto3.compile = function compile() {
        if (!this.compiled) {
          this._compile();
        }
      };
      _proto3._compile = function _compile() {
        var props;
        if (this.tmplProps) {
          props = this.tmplProps;
        } else {
          var source = compiler.compile(this.tmplStr, this.env.asyncFilters, this.env.extensionsList, this.path, this.env.opts);
          var func = new Function(source);
          props = func();
        }
        this.blocks = this._getBlocks(props);
        this.rootRenderFunc = props.root;
        this.compiled = true;
      };
      _proto3._getBlocks = function _getBlocks(props) {
        var blocks = {};
        lib.keys(props).forEach(function(k) {
          if (k.slice(0, 2) === "b_") {
            blocks[k.slice(2)] = props[k];
          }
        });
        return blocks;
      };
      return Template3;
    })(Obj);
    module.exports = {
      Environment,
      Template: Template2
    };
  }
});

// ../../../work/main/node_modules/nunjucks/src/precompile-global.js
var require_precompile_global = __commonJS({
  "../../../work/main/node_modules/nunjucks/src/precompile-global.js"(exports, module) {
    "use strict";
    function precompileGlobal(templates, opts) {
      var out = "";
      opts = opts || {};
      for (var i = 0; i < templates.length; i++) {
        var name = JSON.stringify(templates[i].name);
        var template = templates[i].template;
        out += "(function() {(window.nunjucksPrecompiled = window.nunjucksPrecompiled || {})[" + name + "] = (function() {\n" + template + "\n})();\n";
        if (opts.asFunction) {
          out += "return function(ctx, cb) { return nunjucks.render(" + name + ", ctx, cb); }\n";
        }
        out += "})();\n";
      }
      return out;
    }
    module.exports = precompileGlobal;
  }
});

// ../../../work/main/node_modules/nunjucks/src/precompile.js
var require_precompile = __commonJS({
  "../../../work/main/node_modules/nunjucks/src/precompile.js"(exports, module) {
    "use strict";
    var fs = __require("fs");
    var path = __require("path");
    var _require = require_lib();
    var _prettifyError = _require._prettifyError;
    var compiler = require_compiler();
    var _require2 = require_environment();
    var Environment = _require2.Environment;
    var precompileGlobal = require_precompile_global();
    function match(filename, patterns) {
      if (!Array.isArray(patterns)) {
        return false;
      }
      return patterns.some(function(pattern) {
        return filename.match(pattern);
      });
    }
    function precompileString(str, opts) {
      opts = opts || {};
      opts.isString = true;
      var env = opts.env || new Environment([]);
      var wrapper = opts.wrapper || precompileGlobal;
      if (!opts.name) {
        throw new Error('the "name" option is required when compiling a string');
      }
      return wrapper([_precompile(str, opts.name, env)], opts);
    }
    function precompile(input, opts) {
      opts = opts || {};
      var env = opts.env || new Environment([]);
      var wrapper = opts.wrapper || precompileGlobal;
      if (opts.isString) {
        return precompileString(input, opts);
      }
      var pathStats = fs.existsSync(input) && fs.statSync(input);
      var precompiled = [];
      var templates = [];
      function addTemplates(dir) {
        fs.readdirSync(dir).forEach(function(file) {
          var filepath = path.join(dir, file);
          var subpath = filepath.substr(path.join(input, "/").length);
          var stat = fs.statSync(filepath);
          if (stat && stat.isDirectory()) {
            subpath += "/";
            if (!match(subpath, opts.exclude)) {
              addTemplates(filepath);
            }
          } else if (match(subpath, opts.include)) {
            templates.push(filepath);
          }
        });
      }
      if (pathStats.isFile()) {
        precompiled.push(_precompile(fs.readFileSync(input, "utf-8"), opts.name || input, env));
      } else if (pathStats.isDirectory()) {
        addTemplates(input);
        for (var i = 0; i < templates.length; i++) {
          var name = templates[i].replace(path.join(input, "/"), "");
          try {
            precompiled.push(_precompile(fs.readFileSync(templates[i], "utf-8"), name, env));
          } catch (e) {
            if (opts.force) {
              console.error(e);
            } else {
              throw e;
            }
          }
        }
      }
      return wrapper(precompiled, opts);
    }
    function _precompile(str, name, env) {
      env = env || new Environment([]);
      var asyncFilters = env.asyncFilters;
      var extensions = env.extensionsList;
      var template;
      name = name.replace(/\\/g, "/");
      try {
        template = compiler.compile(str, asyncFilters, extensions, name, env.opts);
      } catch (err) {
        throw _prettifyError(name, false, err);
      }
      return {
        name,
        template
      };
    }
    module.exports = {
      precompile,
      precompileString
    };
  }
});

// ../../../work/main/node_modules/nunjucks/src/jinja-compat.js
var require_jinja_compat = __commonJS({
  "../../../work/main/node_modules/nunjucks/src/jinja-compat.js"(exports, module) {
    "use strict";
    function installCompat() {
      "use strict";
      var runtime2 = this.runtime;
      var lib = this.lib;
      var Compiler = this.compiler.Compiler;
      var Parser = this.parser.Parser;
      var nodes = this.nodes;
      var lexer = this.lexer;
      var orig_contextOrFrameLookup = runtime2.contextOrFrameLookup;
      var orig_memberLookup = runtime2.memberLookup;
      var orig_Compiler_assertType;
      var orig_Parser_parseAggregate;
      if (Compiler) {
        orig_Compiler_assertType = Compiler.prototype.assertType;
      }
      if (Parser) {
        orig_Parser_parseAggregate = Parser.prototype.parseAggregate;
      }
      function uninstall() {
        runtime2.contextOrFrameLookup = orig_contextOrFrameLookup;
        runtime2.memberLookup = orig_memberLookup;
        if (Compiler) {
          Compiler.prototype.assertType = orig_Compiler_assertType;
        }
        if (Parser) {
          Parser.prototype.parseAggregate = orig_Parser_parseAggregate;
        }
      }
      runtime2.contextOrFrameLookup = function contextOrFrameLookup(context, frame, key) {
        var val = orig_contextOrFrameLookup.apply(this, arguments);
        if (val !== void 0) {
          return val;
        }
        switch (key) {
          case "True":
            return true;
          case "False":
            return false;
          case "None":
            return null;
          default:
            return void 0;
        }
      };
      function getTokensState(tokens) {
        return {
          index: tokens.index,
          lineno: tokens.lineno,
          colno: tokens.colno
        };
      }
      if (process.env.BUILD_TYPE !== "SLIM" && nodes && Compiler && Parser) {
        var Slice = nodes.Node.extend("Slice", {
          fields: ["start", "stop", "step"],
          init: function init(lineno, colno, start, stop, step) {
            start = start || new nodes.Literal(lineno, colno, null);
            stop = stop || new nodes.Literal(lineno, colno, null);
            step = step || new nodes.Literal(lineno, colno, 1);
            this.parent(lineno, colno, start, stop, step);
          }
        });
        Compiler.prototype.assertType = function assertType(node) {
          if (node instanceof Slice) {
            return;
          }
          orig_Compiler_assertType.apply(this, arguments);
        };
        Compiler.prototype.compileSlice = function compileSlice(node, frame) {
          this._emit("(");
          this._compileExpression(node.start, frame);
          this._emit("),(");
          this._compileExpression(node.stop, frame);
          this._emit("),(");
          this._compileExpression(node.step, frame);
          this._emit(")");
        };
        Parser.prototype.parseAggregate = function parseAggregate() {
          var _this = this;
          var origState = getTokensState(this.tokens);
          origState.colno--;
          origState.index--;
          try {
            return orig_Parser_parseAggregate.apply(this);
          } catch (e) {
            var errState = getTokensState(this.tokens);
            var rethrow = function rethrow2() {
              lib._assign(_this.tokens, errState);
              return e;
            };
            lib._assign(this.tokens, origState);
            this.peeked = false;
            var tok = this.peekToken();
            if (tok.type !== lexer.TOKEN_LEFT_BRACKET) {
              throw rethrow();
            } else {
              this.nextToken();
            }
            var node = new Slice(tok.lineno, tok.colno);
            var isSlice = false;
            for (var i = 0; i <= node.fields.length; i++) {
              if (this.skip(lexer.TOKEN_RIGHT_BRACKET)) {
                break;
              }
              if (i === node.fields.length) {
                if (isSlice) {
                  this.fail("parseSlice: too many slice components", tok.lineno, tok.colno);
                } else {
                  break;
                }
              }
              if (this.skip(lexer.TOKEN_COLON)) {
                isSlice = true;
              } else {
                var field = node.fields[i];
                node[field] = this.parseExpression();
                isSlice = this.skip(lexer.TOKEN_COLON) || isSlice;
              }
            }
            if (!isSlice) {
              throw rethrow();
            }
            return new nodes.Array(tok.lineno, tok.colno, [node]);
          }
        };
      }
      function sliceLookup(obj, start, stop, step) {
        obj = obj || [];
        if (start === null) {
          start = step < 0 ? obj.length - 1 : 0;
        }
        if (stop === null) {
          stop = step < 0 ? -1 : obj.length;
        } else if (stop < 0) {
          stop += obj.length;
        }
        if (start < 0) {
          start += obj.length;
        }
        var results = [];
        for (var i = start; ; i += step) {
          if (i < 0 || i > obj.length) {
            break;
          }
          if (step > 0 && i >= stop) {
            break;
          }
          if (step < 0 && i <= stop) {
            break;
          }
          results.push(runtime2.memberLookup(obj, i));
        }
        return results;
      }
      function hasOwnProp(obj, key) {
        return Object.prototype.hasOwnProperty.call(obj, key);
      }
      var ARRAY_MEMBERS = {
        pop: function pop(index) {
          if (index === void 0) {
            return this.pop();
          }
          if (index >= this.length || index < 0) {
            throw new Error("KeyError");
          }
          return this.splice(index, 1);
        },
        append: function append(element) {
          return this.push(element);
        },
        remove: function remove(element) {
          for (var i = 0; i < this.length; i++) {
            if (this[i] === element) {
              return this.splice(i, 1);
            }
          }
          throw new Error("ValueError");
        },
        count: function count(element) {
          var count2 = 0;
          for (var i = 0; i < this.length; i++) {
            if (this[i] === element) {
              count2++;
            }
          }
          return count2;
        },
        index: function index(element) {
          var i;
          if ((i = this.indexOf(element)) === -1) {
            throw new Error("ValueError");
          }
          return i;
        },
        find: function find(element) {
          return this.indexOf(element);
        },
        insert: function insert(index, elem) {
          return this.splice(index, 0, elem);
        }
      };
      var OBJECT_MEMBERS = {
        items: function items() {
          return lib._entries(this);
        },
        values: function values() {
          return lib._values(this);
        },
        keys: function keys() {
          return lib.keys(this);
        },
        get: function get(key, def) {
          var output = this[key];
          if (output === void 0) {
            output = def;
          }
          return output;
        },
        has_key: function has_key(key) {
          return hasOwnProp(this, key);
        },
        pop: function pop(key, def) {
          var output = this[key];
          if (output === void 0 && def !== void 0) {
            output = def;
          } else if (output === void 0) {
            throw new Error("KeyError");
          } else {
            delete this[key];
          }
          return output;
        },
        popitem: function popitem() {
          var keys = lib.keys(this);
          if (!keys.length) {
            throw new Error("KeyError");
          }
          var k = keys[0];
          var val = this[k];
          delete this[k];
          return [k, val];
        },
        setdefault: function setdefault(key, def) {
          if (def === void 0) {
            def = null;
          }
          if (!(key in this)) {
            this[key] = def;
          }
          return this[key];
        },
        update: function update(kwargs) {
          lib._assign(this, kwargs);
          return null;
        }
      };
      OBJECT_MEMBERS.iteritems = OBJECT_MEMBERS.items;
      OBJECT_MEMBERS.itervalues = OBJECT_MEMBERS.values;
      OBJECT_MEMBERS.iterkeys = OBJECT_MEMBERS.keys;
      runtime2.memberLookup = function memberLookup(obj, val, autoescape) {
        if (arguments.length === 4) {
          return sliceLookup.apply(this, arguments);
        }
        obj = obj || {};
        if (lib.isArray(obj) && hasOwnProp(ARRAY_MEMBERS, val)) {
          return ARRAY_MEMBERS[val].bind(obj);
        }
        if (lib.isObject(obj) && hasOwnProp(OBJECT_MEMBERS, val)) {
          return OBJECT_MEMBERS[val].bind(obj);
        }
        return orig_memberLookup.apply(this, arguments);
      };
      return uninstall;
    }
    module.exports = installCompat;
  }
});

// ../../../work/main/node_modules/nunjucks/index.js
var require_nunjucks = __commonJS({
  "../../../work/main/node_modules/nunjucks/index.js"(exports, module) {
    "use strict";
    var lib = require_lib();
    var _require = require_environment();
    var Environment = _require.Environment;
    var Template2 = _require.Template;
    var Loader = require_loader();
    var loaders = require_loaders();
    var precompile = require_precompile();
    var compiler = require_compiler();
    var parser = require_parser();
    var lexer = require_lexer();
    var runtime2 = require_runtime();
    var nodes = require_nodes();
    var installJinjaCompat = require_jinja_compat();
    var e;
    function configure(templatesPath, opts) {
      opts = opts || {};
      if (lib.isObject(templatesPath)) {
        opts = templatesPath;
        templatesPath = null;
      }
      var TemplateLoader;
      if (loaders.FileSystemLoader) {
        TemplateLoader = new loaders.FileSystemLoader(templatesPath, {
          watch: opts.watch,
          noCache: opts.noCache
        });
      } else if (loaders.WebLoader) {
        TemplateLoader = new loaders.WebLoader(templatesPath, {
          useCache: opts.web && opts.web.useCache,
          async: opts.web && opts.web.async
        });
      }
      e = new Environment(TemplateLoader, opts);
      if (opts && opts.express) {
        e.express(opts.express);
      }
      return e;
    }
    module.exports = {
      Environment,
      Template: Template2,
      Loader,
      FileSystemLoader: loaders.FileSystemLoader,
      NodeResolveLoader: loaders.NodeResolveLoader,
      PrecompiledLoader: loaders.PrecompiledLoader,
      WebLoader: loaders.WebLoader,
      compiler,
      parser,
      lexer,
      runtime: runtime2,
      lib,
      nodes,
      installJinjaCompat,
      configure,
      reset: function reset() {
        e = void 0;
      },
      compile: function compile(src, env, path, eagerCompile) {
        if (!e) {
          configure();
        }
        return new Template2(src, env, path, eagerCompile);
      },
      render: function render(name, ctx, cb) {
        if (!e) {
          configure();
        }
        return e.render(name, ctx, cb);
      },
      renderString: function renderString(src, ctx, cb) {
        if (!e) {
          configure();
        }
        return e.renderString(src, ctx, cb);
      },
      precompile: precompile ? precompile.precompile : void 0,
      precompileString: precompile ? precompile.precompileString : void 0
    };
  }
});

// src/theme/rewrite/url-mapper.ts
function isRootUrl(url) {
  return url.startsWith("/") && url[1] !== "/" && url[1] !== "\\";
}
function looksLikePath(text) {
  return /^(?:\/|(?:\.\.?\/)+)[\p{L}\p{N}_%][^\s<>"'`*^|\\]*$/u.test(text);
}

// src/theme/rewrite/css.ts
var CSS_COMMENT = String.raw`/\*[^]*?(?:\*/|$)`;
var CSS_STRING = String.raw`"[^"\\\n]*(?:\\[^][^"\\\n]*)*"|'[^'\\\n]*(?:\\[^][^'\\\n]*)*'`;
var CSS_URL = String.raw`\burl\(\s*(?:${CSS_STRING}|[^\s"'()]+)\s*\)`;
var TOKEN = new RegExp(
  String.raw`${CSS_COMMENT}|(${CSS_URL}|@import\s*(?:${CSS_STRING})|(?:${CSS_STRING})(?=\s*(?:[\d.]+x\b|type\()))|${CSS_STRING}`,
  "gi"
);
var URL_PARTS = /^((?:url\(|@import)?\s*(?:["']|&quot;|&#39;)?)(.*?)((?:["']|&quot;|&#39;)?\s*\)?)$/is;
function urlIn(token) {
  return URL_PARTS.exec(token)?.[2]?.trim() ?? "";
}
function rewriteCss(css, mapUrl) {
  return css.replace(TOKEN, (token, reference) => {
    if (reference === void 0) return token;
    const [, before = "", url = "", after = ""] = URL_PARTS.exec(reference) ?? [];
    return before + mapUrl(url, true) + after;
  });
}
var COMMENT_OR_LITERAL = new RegExp(`(${CSS_COMMENT})|${CSS_URL}|${CSS_STRING}`, "gi");
function compactCss(css) {
  return css.replace(COMMENT_OR_LITERAL, (token, comment) => comment === void 0 ? token : "").replace(/^\s+/gm, "");
}

// ../../../work/main/node_modules/js-tokens/index.js
var HashbangComment;
var Identifier;
var JSXIdentifier;
var JSXPunctuator;
var JSXString;
var JSXText;
var KeywordsWithExpressionAfter;
var KeywordsWithNoLineTerminatorAfter;
var LineTerminatorSequence;
var MultiLineComment;
var Newline;
var NumericLiteral;
var Punctuator;
var RegularExpressionLiteral;
var SingleLineComment;
var StringLiteral;
var Template;
var TokensNotPrecedingObjectLiteral;
var TokensPrecedingExpression;
var WhiteSpace;
var jsTokens;
RegularExpressionLiteral = /\/(?![*\/])(?:\[(?:[^\]\\\n\r\u2028\u2029]+|\\.)*\]?|[^\/[\\\n\r\u2028\u2029]+|\\.)*(\/[$_\u200C\u200D\p{ID_Continue}]*|\\)?/yu;
Punctuator = /--|\+\+|=>|\.{3}|\??\.(?!\d)|(?:&&|\|\||\?\?|[+\-%&|^]|\*{1,2}|<{1,2}|>{1,3}|!=?|={1,2}|\/(?![\/*]))=?|[?~,:;[\](){}]/y;
Identifier = /(\x23?)(?=[$_\p{ID_Start}\\])(?:[$_\u200C\u200D\p{ID_Continue}]+|\\u[\da-fA-F]{4}|\\u\{[\da-fA-F]+\})+/yu;
StringLiteral = /(['"])(?:[^'"\\\n\r]+|(?!\1)['"]|\\(?:\r\n|[^]))*(\1)?/y;
NumericLiteral = /(?:0[xX][\da-fA-F](?:_?[\da-fA-F])*|0[oO][0-7](?:_?[0-7])*|0[bB][01](?:_?[01])*)n?|0n|[1-9](?:_?\d)*n|(?:(?:0(?!\d)|0\d*[89]\d*|[1-9](?:_?\d)*)(?:\.(?:\d(?:_?\d)*)?)?|\.\d(?:_?\d)*)(?:[eE][+-]?\d(?:_?\d)*)?|0[0-7]+/y;
Template = /[`}](?:[^`\\$]+|\\[^]|\$(?!\{))*(`|\$\{)?/y;
WhiteSpace = /[\t\v\f\ufeff\p{Zs}]+/yu;
LineTerminatorSequence = /\r?\n|[\r\u2028\u2029]/y;
MultiLineComment = /\/\*(?:[^*]+|\*(?!\/))*(\*\/)?/y;
SingleLineComment = /\/\/.*/y;
HashbangComment = /^#!.*/;
JSXPunctuator = /[<>.:={}]|\/(?![\/*])/y;
JSXIdentifier = /[$_\p{ID_Start}][$_\u200C\u200D\p{ID_Continue}-]*/yu;
JSXString = /(['"])(?:[^'"]+|(?!\1)['"])*(\1)?/y;
JSXText = /[^<>{}]+/y;
TokensPrecedingExpression = /^(?:[\/+-]|\.{3}|\?(?:InterpolationIn(?:JSX|Template)|NoLineTerminatorHere|NonExpressionParenEnd|UnaryIncDec))?$|[{}([,;<>=*%&|^!~?:]$/;
TokensNotPrecedingObjectLiteral = /^(?:=>|[;\]){}]|else|\?(?:NoLineTerminatorHere|NonExpressionParenEnd))?$/;
KeywordsWithExpressionAfter = /^(?:await|case|default|delete|do|else|in|instanceof|new|return|throw|typeof|void|yield)$/;
KeywordsWithNoLineTerminatorAfter = /^(?:break|continue|debugger|return|throw|yield)$/;
Newline = RegExp(LineTerminatorSequence.source);
jsTokens = function* (input, { jsx = false } = {}) {
  var braces, firstCodePoint, isExpression, lastIndex, lastSignificantToken, length, match, mode, nextLastIndex, nextLastSignificantToken, parenNesting, postfixIncDec, punctuator, stack;
  ({ length } = input);
  lastIndex = 0;
  lastSignificantToken = "";
  stack = [
    { tag: "JS" }
  ];
  braces = [];
  parenNesting = 0;
  postfixIncDec = false;
  if (match = HashbangComment.exec(input)) {
    yield {
      type: "HashbangComment",
      value: match[0]
    };
    lastIndex = match[0].length;
  }
  while (lastIndex < length) {
    mode = stack[stack.length - 1];
    switch (mode.tag) {
      case "JS":
      case "JSNonExpressionParen":
      case "InterpolationInTemplate":
      case "InterpolationInJSX":
        if (input[lastIndex] === "/" && (TokensPrecedingExpression.test(lastSignificantToken) || KeywordsWithExpressionAfter.test(lastSignificantToken))) {
          RegularExpressionLiteral.lastIndex = lastIndex;
          if (match = RegularExpressionLiteral.exec(input)) {
            lastIndex = RegularExpressionLiteral.lastIndex;
            lastSignificantToken = match[0];
            postfixIncDec = true;
            yield {
              type: "RegularExpressionLiteral",
              value: match[0],
              closed: match[1] !== void 0 && match[1] !== "\\"
            };
            continue;
          }
        }
        Punctuator.lastIndex = lastIndex;
        if (match = Punctuator.exec(input)) {
          punctuator = match[0];
          nextLastIndex = Punctuator.lastIndex;
          nextLastSignificantToken = punctuator;
          switch (punctuator) {
            case "(":
              if (lastSignificantToken === "?NonExpressionParenKeyword") {
                stack.push({
                  tag: "JSNonExpressionParen",
                  nesting: parenNesting
                });
              }
              parenNesting++;
              postfixIncDec = false;
              break;
            case ")":
              parenNesting--;
              postfixIncDec = true;
              if (mode.tag === "JSNonExpressionParen" && parenNesting === mode.nesting) {
                stack.pop();
                nextLastSignificantToken = "?NonExpressionParenEnd";
                postfixIncDec = false;
              }
              break;
            case "{":
              Punctuator.lastIndex = 0;
              isExpression = !TokensNotPrecedingObjectLiteral.test(lastSignificantToken) && (TokensPrecedingExpression.test(lastSignificantToken) || KeywordsWithExpressionAfter.test(lastSignificantToken));
              braces.push(isExpression);
              postfixIncDec = false;
              break;
            case "}":
              switch (mode.tag) {
                case "InterpolationInTemplate":
                  if (braces.length === mode.nesting) {
                    Template.lastIndex = lastIndex;
                    match = Template.exec(input);
                    lastIndex = Template.lastIndex;
                    lastSignificantToken = match[0];
                    if (match[1] === "${") {
                      lastSignificantToken = "?InterpolationInTemplate";
                      postfixIncDec = false;
                      yield {
                        type: "TemplateMiddle",
                        value: match[0]
                      };
                    } else {
                      stack.pop();
                      postfixIncDec = true;
                      yield {
                        type: "TemplateTail",
                        value: match[0],
                        closed: match[1] === "`"
                      };
                    }
                    continue;
                  }
                  break;
                case "InterpolationInJSX":
                  if (braces.length === mode.nesting) {
                    stack.pop();
                    lastIndex += 1;
                    lastSignificantToken = "}";
                    yield {
                      type: "JSXPunctuator",
                      value: "}"
                    };
                    continue;
                  }
              }
              postfixIncDec = braces.pop();
              nextLastSignificantToken = postfixIncDec ? "?ExpressionBraceEnd" : "}";
              break;
            case "]":
              postfixIncDec = true;
              break;
            case "++":
            case "--":
              nextLastSignificantToken = postfixIncDec ? "?PostfixIncDec" : "?UnaryIncDec";
              break;
            case "<":
              if (jsx && (TokensPrecedingExpression.test(lastSignificantToken) || KeywordsWithExpressionAfter.test(lastSignificantToken))) {
                stack.push({ tag: "JSXTag" });
                lastIndex += 1;
                lastSignificantToken = "<";
                yield {
                  type: "JSXPunctuator",
                  value: punctuator
                };
                continue;
              }
              postfixIncDec = false;
              break;
            default:
              postfixIncDec = false;
          }
          lastIndex = nextLastIndex;
          lastSignificantToken = nextLastSignificantToken;
          yield {
            type: "Punctuator",
            value: punctuator
          };
          continue;
        }
        Identifier.lastIndex = lastIndex;
        if (match = Identifier.exec(input)) {
          lastIndex = Identifier.lastIndex;
          if (lastSignificantToken === "." || lastSignificantToken === "?.") {
            nextLastSignificantToken = "?PropertyName";
            postfixIncDec = true;
          } else if (lastSignificantToken === "break" || lastSignificantToken === "continue") {
            nextLastSignificantToken = lastSignificantToken;
            postfixIncDec = true;
          } else {
            nextLastSignificantToken = match[0];
            switch (match[0]) {
              case "for":
              case "if":
              case "while":
              case "with":
                nextLastSignificantToken = "?NonExpressionParenKeyword";
                break;
              case "await":
                if (lastSignificantToken === "?NonExpressionParenKeyword") {
                  nextLastSignificantToken = "?NonExpressionParenKeyword";
                }
            }
            postfixIncDec = !KeywordsWithExpressionAfter.test(match[0]);
          }
          lastSignificantToken = nextLastSignificantToken;
          yield {
            type: match[1] === "#" ? "PrivateIdentifier" : "IdentifierName",
            value: match[0]
          };
          continue;
        }
        StringLiteral.lastIndex = lastIndex;
        if (match = StringLiteral.exec(input)) {
          lastIndex = StringLiteral.lastIndex;
          lastSignificantToken = match[0];
          postfixIncDec = true;
          yield {
            type: "StringLiteral",
            value: match[0],
            closed: match[2] !== void 0
          };
          continue;
        }
        NumericLiteral.lastIndex = lastIndex;
        if (match = NumericLiteral.exec(input)) {
          lastIndex = NumericLiteral.lastIndex;
          lastSignificantToken = match[0];
          postfixIncDec = true;
          yield {
            type: "NumericLiteral",
            value: match[0]
          };
          continue;
        }
        Template.lastIndex = lastIndex;
        if (match = Template.exec(input)) {
          lastIndex = Template.lastIndex;
          lastSignificantToken = match[0];
          if (match[1] === "${") {
            lastSignificantToken = "?InterpolationInTemplate";
            stack.push({
              tag: "InterpolationInTemplate",
              nesting: braces.length
            });
            postfixIncDec = false;
            yield {
              type: "TemplateHead",
              value: match[0]
            };
          } else {
            postfixIncDec = true;
            yield {
              type: "NoSubstitutionTemplate",
              value: match[0],
              closed: match[1] === "`"
            };
          }
          continue;
        }
        break;
      case "JSXTag":
      case "JSXTagEnd":
        JSXPunctuator.lastIndex = lastIndex;
        if (match = JSXPunctuator.exec(input)) {
          lastIndex = JSXPunctuator.lastIndex;
          nextLastSignificantToken = match[0];
          switch (match[0]) {
            case "<":
              stack.push({ tag: "JSXTag" });
              break;
            case ">":
              stack.pop();
              if (lastSignificantToken === "/" || mode.tag === "JSXTagEnd") {
                nextLastSignificantToken = "?JSX";
                postfixIncDec = true;
              } else {
                stack.push({ tag: "JSXChildren" });
              }
              break;
            case "{":
              stack.push({
                tag: "InterpolationInJSX",
                nesting: braces.length
              });
              nextLastSignificantToken = "?InterpolationInJSX";
              postfixIncDec = false;
              break;
            case "/":
              if (lastSignificantToken === "<") {
                stack.pop();
                if (stack[stack.length - 1].tag === "JSXChildren") {
                  stack.pop();
                }
                stack.push({ tag: "JSXTagEnd" });
              }
          }
          lastSignificantToken = nextLastSignificantToken;
          yield {
            type: "JSXPunctuator",
            value: match[0]
          };
          continue;
        }
        JSXIdentifier.lastIndex = lastIndex;
        if (match = JSXIdentifier.exec(input)) {
          lastIndex = JSXIdentifier.lastIndex;
          lastSignificantToken = match[0];
          yield {
            type: "JSXIdentifier",
            value: match[0]
          };
          continue;
        }
        JSXString.lastIndex = lastIndex;
        if (match = JSXString.exec(input)) {
          lastIndex = JSXString.lastIndex;
          lastSignificantToken = match[0];
          yield {
            type: "JSXString",
            value: match[0],
            closed: match[2] !== void 0
          };
          continue;
        }
        break;
      case "JSXChildren":
        JSXText.lastIndex = lastIndex;
        if (match = JSXText.exec(input)) {
          lastIndex = JSXText.lastIndex;
          lastSignificantToken = match[0];
          yield {
            type: "JSXText",
            value: match[0]
          };
          continue;
        }
        switch (input[lastIndex]) {
          case "<":
            stack.push({ tag: "JSXTag" });
            lastIndex++;
            lastSignificantToken = "<";
            yield {
              type: "JSXPunctuator",
              value: "<"
            };
            continue;
          case "{":
            stack.push({
              tag: "InterpolationInJSX",
              nesting: braces.length
            });
            lastIndex++;
            lastSignificantToken = "?InterpolationInJSX";
            postfixIncDec = false;
            yield {
              type: "JSXPunctuator",
              value: "{"
            };
            continue;
        }
    }
    WhiteSpace.lastIndex = lastIndex;
    if (match = WhiteSpace.exec(input)) {
      lastIndex = WhiteSpace.lastIndex;
      yield {
        type: "WhiteSpace",
        value: match[0]
      };
      continue;
    }
    LineTerminatorSequence.lastIndex = lastIndex;
    if (match = LineTerminatorSequence.exec(input)) {
      lastIndex = LineTerminatorSequence.lastIndex;
      postfixIncDec = false;
      if (KeywordsWithNoLineTerminatorAfter.test(lastSignificantToken)) {
        lastSignificantToken = "?NoLineTerminatorHere";
      }
      yield {
        type: "LineTerminatorSequence",
        value: match[0]
      };
      continue;
    }
    MultiLineComment.lastIndex = lastIndex;
    if (match = MultiLineComment.exec(input)) {
      lastIndex = MultiLineComment.lastIndex;
      if (Newline.test(match[0])) {
        postfixIncDec = false;
        if (KeywordsWithNoLineTerminatorAfter.test(lastSignificantToken)) {
          lastSignificantToken = "?NoLineTerminatorHere";
        }
      }
      yield {
        type: "MultiLineComment",
        value: match[0],
        closed: match[1] !== void 0
      };
      continue;
    }
    SingleLineComment.lastIndex = lastIndex;
    if (match = SingleLineComment.exec(input)) {
      lastIndex = SingleLineComment.lastIndex;
      postfixIncDec = false;
      yield {
        type: "SingleLineComment",
        value: match[0]
      };
      continue;
    }
    firstCodePoint = String.fromCodePoint(input.codePointAt(lastIndex));
    lastIndex += firstCodePoint.length;
    lastSignificantToken = firstCodePoint;
    postfixIncDec = false;
    yield {
      type: mode.tag.startsWith("JSX") ? "JSXInvalid" : "Invalid",
      value: firstCodePoint
    };
  }
  return void 0;
};
var js_tokens_default = jsTokens;

// src/theme/rewrite/script.ts
var EXPECTS_URL = /(?:\b(?:import|from)|\b(?:import|importScripts|fetch|register|location\.(?:assign|replace))\(|\bnew(?:URL|Worker|Request)\(|\b(?:href|src|action|location|pathname)(?:[!=]?==?|:)|\b(?:url|href)(?:\|\||\?\?)|\borigin\+|\bsetAttribute\(["'](?:href|src|action)["'],)$/;
var EXPECTS_FRAGMENT = /(?:\+=?|\b(?:split|join|concat|replace|replaceAll|endsWith|includes|indexOf|lastIndexOf|match|RegExp)\()$/;
var LOOK_BEHIND = 40;
var LITERAL = /^(["'`}])(.*?)(["'`]|\$\{)$/s;
var URL_ATTRIBUTE = /(\s(?:href|src|action|poster)=\\?["'])(\/[^\s"'\\<>]*)/g;
function rewriteScript(script, mapUrl) {
  let output = "";
  let before = "";
  for (const { type, value } of js_tokens_default(script)) {
    output += type === "StringLiteral" || type.includes("Template") ? rewriteLiteral(value, before, mapUrl) : value;
    if (!/Comment|WhiteSpace|LineTerminator/.test(type)) {
      const gap = /\w$/.test(before) && /^\w/.test(value) && !/\bnew$/.test(before) ? " " : "";
      before = (before + gap + value).slice(-LOOK_BEHIND);
    }
  }
  return output;
}
function rewriteLiteral(literal, before, mapUrl) {
  const [, open, text, close] = LITERAL.exec(literal) ?? [];
  if (open === void 0 || text === void 0 || close === void 0) return literal;
  if (text.includes("=") && /\s/.test(text)) {
    return literal.replace(URL_ATTRIBUTE, (_, attribute, url) => attribute + mapUrl(url, true));
  }
  if (open === "}") return /\borigin$/.test(before) ? open + mapUrl(text, true) + close : literal;
  if (EXPECTS_URL.test(before)) return open + mapUrl(text, true) + close;
  return looksLikePath(text) && !EXPECTS_FRAGMENT.test(before) ? open + mapUrl(text, false) + close : literal;
}

// src/theme/rewrite/markup.ts
var URL_ATTRIBUTES = /* @__PURE__ */ new Set(["href", "src", "action", "formaction", "poster", "data", "cite", "xlink:href"]);
var URL_DATA_ATTRIBUTE = /^data-(?:.*-)?(?:url|href|src|path|link|base|root|home)$/;
function rewriteMarkup(markup, mapUrl) {
  let output = "";
  let copiedTo = 0;
  let tag = "";
  let attribute = "";
  let rewriteText;
  const replace = (start, end, rewrite) => {
    const written = markup.slice(start, end);
    const rewritten = rewrite(written, mapUrl);
    if (rewritten === written) return;
    output += markup.slice(copiedTo, start) + rewritten;
    copiedTo = end;
  };
  const rewriteValue = (value) => rewriteAttribute(tag, attribute, value, mapUrl);
  const endText = () => {
    rewriteText = void 0;
  };
  const ignore = () => void 0;
  const tokenizer = new Tokenizer(
    { decodeEntities: false },
    {
      onopentagname(start, end) {
        tag = markup.slice(start, end).toLowerCase();
        rewriteText = tag === "script" ? rewriteScript : tag === "style" ? rewriteCss : void 0;
      },
      onattribname(start, end) {
        attribute = markup.slice(start, end).toLowerCase();
      },
      onattribdata(start, end) {
        const isTemplate = tag === "script" && attribute === "type" && /template|html/i.test(markup.slice(start, end));
        if (isTemplate) rewriteText = rewriteMarkup;
        replace(start, end, rewriteValue);
      },
      ontext(start, end) {
        if (rewriteText) replace(start, end, rewriteText);
      },
      onclosetag: endText,
      onselfclosingtag: ignore,
      onattribend: ignore,
      onattribentity: ignore,
      oncdata: ignore,
      oncomment: ignore,
      ondeclaration: ignore,
      onend: ignore,
      onopentagend: ignore,
      onprocessinginstruction: ignore,
      ontextentity: ignore
    }
  );
  tokenizer.write(markup);
  tokenizer.end();
  return output + markup.slice(copiedTo);
}
function rewriteAttribute(tag, name, value, mapUrl) {
  if (!value.includes("/")) return value;
  if (URL_ATTRIBUTES.has(name) || URL_DATA_ATTRIBUTE.test(name)) return mapUrl(value.trim(), true);
  if (name.endsWith("srcset")) {
    return value.replace(/(^\s*|,\s*)(\/[^\s,]*)/g, (_, gap, url) => gap + mapUrl(url, true));
  }
  if (name === "style") return rewriteCss(value, mapUrl);
  if (name.startsWith("on")) return rewriteScript(value, mapUrl);
  if (tag === "option" && name === "value" && (value === "/" || looksLikePath(value))) return mapUrl(value, false);
  if (name !== "content" && !name.startsWith("data-")) return value;
  const [, refresh, target] = /^(\d+\s*;\s*url=)(.*)$/i.exec(value) ?? [];
  if (refresh && target) return refresh + mapUrl(target, true);
  return looksLikePath(value) || /^https?:\S+$/.test(value) ? mapUrl(value, false) : value;
}

// src/theme/html.ts
var import_nunjucks = __toESM(require_nunjucks(), 1);
function html(markup) {
  return new import_nunjucks.default.runtime.SafeString(markup);
}
function isHtml(value) {
  return value instanceof import_nunjucks.default.runtime.SafeString;
}

// src/theme/overlay.ts
var BUNDLED_PREFIX = "@docs/";
var Overlay = class {
  constructor(own, bundled) {
    this.own = own;
    this.bundled = bundled;
  }
  own;
  bundled;
  find(path) {
    if (path.startsWith(BUNDLED_PREFIX)) return this.bundled.find(joinPath(path.slice(BUNDLED_PREFIX.length)));
    return this.own?.find(path) ?? this.bundled.find(path);
  }
  filesBelow(folder) {
    const inherited = this.bundled.filesBelow(folder).filter(({ path }) => !this.own?.find(path));
    return [...inherited, ...this.own?.filesBelow(folder) ?? []];
  }
};

// src/theme/assets/references.ts
var ASSET_FOLDER = "assets";
function themePathOf(url, from) {
  if (isExternalUrl(url)) return void 0;
  const path = decodeLeniently(splitUrl(url).path);
  if (path === "") return void 0;
  if (path.startsWith(BUNDLED_PREFIX)) return path;
  if (!path.startsWith("/")) return joinPath(parentOf(from.path), path);
  return path.startsWith(`/${ASSET_FOLDER}/`) ? joinPath(path.slice(1)) : void 0;
}
function suffixOf(url) {
  return url.slice(splitUrl(url).path.length);
}

// src/theme/assets/drafts.ts
import { isUtf8 } from "node:buffer";

// src/theme/assets/stylesheet.ts
var IMPORT = new RegExp(
  String.raw`${CSS_COMMENT}|@import\s*(${CSS_URL}|${CSS_STRING})([^;{}]*)(?:;|$)|${CSS_URL}|${CSS_STRING}`,
  "gi"
);
var CONDITIONS = /^(layer\b(?:\(([^)]*)\))?)?\s*(?:supports(\((?:[^()]|\((?:[^()]|\([^()]*\))*\))*\)))?\s*(.*)$/is;
function bundleStylesheet(entry, { files, mapUrl, onInline, report }) {
  const hoisted = [];
  function inline(sheet, importers) {
    const css = sheet.isBundled ? compactCss(sheet.text()) : sheet.text().replace(/^@charset "[^"]*";/, "");
    const rewrite = (text) => rewriteCss(text, (url) => mapUrl(url, sheet));
    const chain = [...importers, sheet];
    let output = "";
    let copiedTo = 0;
    for (const { 0: rule, 1: target, 2: conditions = "", index } of css.matchAll(IMPORT)) {
      if (target === void 0) continue;
      output += rewrite(css.slice(copiedTo, index));
      copiedTo = index + rule.length;
      const url = urlIn(target);
      const path = themePathOf(url, sheet);
      const part = path === void 0 ? void 0 : files.find(path);
      const place = { file: sheet.file, line: lineAt(css, index) };
      if (part && chain.includes(part)) {
        const bundled = BUNDLED_PREFIX + part.path;
        const fix = files.find(bundled) ? `To import the bundled file, write "${bundled}".` : "Remove the import.";
        report(warning("theme-import", `"${url}" imports itself, so this import is left out. ${fix}`, place));
      } else if (part) {
        onInline(part);
        output += withConditions(inline(part, chain), conditions.trim());
      } else {
        if (path !== void 0 && !/^(?:\/|\.\.\/)/.test(url)) {
          report(warning("theme-import", `The theme has no stylesheet "${url}". Add it, or correct the path.`, place));
        }
        hoisted.push(`${rewrite(rule.replace(/;?$/, ";"))}
`);
      }
    }
    return output + rewrite(css.slice(copiedTo));
  }
  const body = inline(entry, []);
  return hoisted.join("") + body;
}
function withConditions(css, conditions) {
  const [, layer, layerName = "", supports, media] = CONDITIONS.exec(conditions) ?? [];
  const rules = [layer && `@layer ${layerName}`, media && `@media ${media}`, supports && `@supports ${supports}`];
  return rules.reduce((inner, rule) => rule ? `${rule} {
${inner}}
` : inner, css);
}

// src/theme/assets/drafts.ts
var SCRIPT_EXTENSIONS = /* @__PURE__ */ new Set(["js", "mjs", "webmanifest"]);
var LIBRARY = /\.min\.m?js$|\/vendor\//;
function draftAsset(asset, { files, urls, rootUrl, report }) {
  const references = [];
  const parts = [];
  const refer = (url, path) => {
    const target = path === void 0 ? void 0 : files.find(path);
    return target && `\0${references.push(target) - 1}\0${suffixOf(url)}`;
  };
  const cssUrl = (url, from) => {
    const path = themePathOf(url, from);
    const reference = refer(url, path);
    if (reference !== void 0) return reference;
    if (isRootUrl(url)) return rootUrl.css(url);
    return path === void 0 || leavesRoot(path) ? url : urls.file(path) + suffixOf(url);
  };
  const scriptUrl = (url, isCertain) => {
    const path = themePathOf(url, asset);
    const reference = refer(url, path?.startsWith(`${ASSET_FOLDER}/`) ? path : void 0);
    const isOurs = isCertain || !LIBRARY.test(asset.path) || /^\/(?:_zeropress|assets)\//.test(url);
    return reference ?? (isRootUrl(url) && isOurs ? rootUrl.script(url) : url);
  };
  const contentOf = () => {
    const extension = extensionOf(asset.path);
    if (extension === "css") {
      return bundleStylesheet(asset, { files, mapUrl: cssUrl, onInline: (part) => parts.push(part), report });
    }
    const bytes = asset.bytes();
    if (asset.isBundled || !SCRIPT_EXTENSIONS.has(extension) || !isUtf8(bytes) || bytes.includes(0)) return bytes;
    return rewriteScript(bytes.toString(), scriptUrl);
  };
  return { content: contentOf(), references, parts };
}

// src/theme/assets/publish.ts
var HASH_LENGTH = 10;
function publishAssets(assets, options) {
  const draftOf = memoize((asset) => draftAsset(asset, options));
  const ownHashOf = memoize((asset) => hashOf(asset.path, draftOf(asset).content));
  const withReferences = (start) => {
    const reached = new Set(start);
    for (const asset of reached) for (const reference of draftOf(asset).references) reached.add(reference);
    return [...reached];
  };
  const outputPathOf = memoize((asset) => {
    const hash = hashOf(options.urls.base, ...withReferences([asset]).map(ownHashOf)).slice(0, HASH_LENGTH);
    const name = pathWithin(ASSET_FOLDER, asset.path) ?? asset.path;
    return `${ASSET_FOLDER}/${name.replace(/(?:\.[^./]*)?$/, (extension) => `.${hash}${extension}`)}`;
  });
  const urlOf = (asset) => options.urls.file(outputPathOf(asset));
  const render = ({ content, references }) => {
    if (typeof content !== "string") return content;
    const targets = references.map(urlOf);
    return content.replace(/\0(\d+)\0/g, (_, index) => targets[Number(index)] ?? "");
  };
  const parts = /* @__PURE__ */ new Set();
  for (const asset of assets.toSorted((a, b) => a.path.split("/").length - b.path.split("/").length)) {
    if (!parts.has(asset)) for (const part of draftOf(asset).parts) parts.add(part);
  }
  const published = withReferences(assets.filter((asset) => !parts.has(asset) || options.isNamed(asset)));
  return {
    outputs: published.map((asset) => ({
      path: outputPathOf(asset),
      ...!asset.isBundled && { source: asset.file },
      render: () => render(draftOf(asset))
    })),
    urls: new Map(published.toReversed().map((asset) => [asset.path, urlOf(asset)]))
  };
}

// src/theme/nunjucks/internals.ts
var import_nunjucks2 = __toESM(require_nunjucks(), 1);
var import_transformer = __toESM(require_transformer(), 1);
var internals = import_nunjucks2.default;
var { transform } = import_transformer.default;

// src/theme/nunjucks/fast-runtime.ts
var { runtime } = internals;
var FastFrame = class _FastFrame extends runtime.Frame {
  set(name, value, resolveUp) {
    if (resolveUp || name.includes(".")) super.set(name, value, resolveUp);
    else this.variables[name] = value;
  }
  push(isolateWrites) {
    return new _FastFrame(this, isolateWrites);
  }
};
var NEEDS_ESCAPING = /[&"'<>\\]/;
var FAST_RUNTIME = {
  ...runtime,
  Frame: FastFrame,
  suppressValue(value, autoescape) {
    return typeof value === "string" && !NEEDS_ESCAPING.test(value) ? value : runtime.suppressValue(value, autoescape);
  }
};

// src/theme/generated/templates.ts
var PRECOMPILED = /* @__PURE__ */ new Map([
  ["0e89440c7be10922db2e0d4e24f9d3d8d9d9252f80020c4a7f3f6aa478693d2a", 'function root(env, context, frame, runtime, cb) {\nvar lineno = 0;\nvar colno = 0;\nvar output = "";\ntry {\nruntime = env.runtime;\nvar parentTemplate = null;\nenv.mark = firstMark + 1;\noutput += "<nav class=\\"zp-toc\\" id=\\"zp-toc\\" popover aria-label=\\"";\nenv.mark = firstMark + 1;\noutput += runtime.suppressValue(env.resume(firstMark + 1, (env.mark = firstMark + 1, (lineno = 0, colno = 56, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, "t"), "t", context, ["navigation.outline"])))), env.opts.autoescape);\nenv.mark = firstMark + 1;\noutput += "\\"><p>";\nenv.mark = firstMark + 1;\noutput += runtime.suppressValue(env.resume(firstMark + 1, (env.mark = firstMark + 1, (lineno = 0, colno = 90, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, "t"), "t", context, ["navigation.outline"])))), env.opts.autoescape);\nenv.mark = firstMark + 1;\noutput += "</p><ul";\nif(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "page")),"language") != runtime.contextOrFrameLookup(context, frame, "language")) {\nenv.mark = firstMark + 1;\noutput += " lang=\\"";\nenv.mark = firstMark + 1;\noutput += runtime.suppressValue(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "page")),"language"), env.opts.autoescape);\nenv.mark = firstMark + 1;\noutput += "\\"";\n;\n}\nenv.mark = firstMark + 1;\noutput += ">";\nframe = frame.push();\nvar t_3 = runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "page")),"toc");\nif(t_3) {t_3 = runtime.fromIterator(t_3);\nvar t_2 = t_3.length;\nfor(var t_1=0; t_1 < t_3.length; t_1++) {\nvar t_4 = t_3[t_1];\nframe.set("entry", t_4);\nframe.set("loop", { index: t_1 + 1, index0: t_1, revindex: t_2 - t_1, revindex0: t_2 - t_1 - 1, first: t_1 === 0, last: t_1 === t_2 - 1, length: t_2 });\nenv.mark = firstMark + 3;\noutput += "<li";\nif(runtime.memberLookup((t_4),"level") > 2) {\nenv.mark = firstMark + 3;\noutput += " class=\\"zp-h";\nenv.mark = firstMark + 3;\noutput += runtime.suppressValue(runtime.memberLookup((t_4),"level"), env.opts.autoescape);\nenv.mark = firstMark + 3;\noutput += "\\"";\n;\n}\nenv.mark = firstMark + 3;\noutput += "><a href=\\"";\nenv.mark = firstMark + 3;\noutput += runtime.suppressValue(runtime.memberLookup((t_4),"href"), env.opts.autoescape);\nenv.mark = firstMark + 3;\noutput += "\\">";\nenv.mark = firstMark + 3;\noutput += runtime.suppressValue(runtime.memberLookup((t_4),"title"), env.opts.autoescape);\nenv.mark = firstMark + 3;\noutput += "</a></li>";\n;\n}\n}\nframe = frame.pop();\nenv.mark = firstMark + 4;\noutput += "</ul></nav>\\n";\nif(parentTemplate) {\nparentTemplate.rootRenderFunc(env, context, frame, runtime, cb);\n} else {\ncb(null, output);\n}\n;\n} finally {} }\nreturn {\nroot: root\n};\n'],
  ["105ec7a7c67e098366635b876f49f568735c3000199020c99ea2775fa6bdd126", 'function root(env, context, frame, runtime, cb) {\nvar lineno = 0;\nvar colno = 0;\nvar output = "";\ntry {\nruntime = env.runtime;\nvar parentTemplate = null;\nframe = frame.push();\nvar t_3 = runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "page")),"banners");\nif(t_3) {t_3 = runtime.fromIterator(t_3);\nvar t_2 = t_3.length;\nfor(var t_1=0; t_1 < t_3.length; t_1++) {\nvar t_4 = t_3[t_1];\nframe.set("banner", t_4);\nframe.set("loop", { index: t_1 + 1, index0: t_1, revindex: t_2 - t_1, revindex0: t_2 - t_1 - 1, first: t_1 === 0, last: t_1 === t_2 - 1, length: t_2 });\nenv.mark = firstMark + 2;\noutput += "<p class=\\"zp-banner zp-banner--";\nenv.mark = firstMark + 2;\noutput += runtime.suppressValue(env.resume(firstMark + 2, (env.mark = firstMark + 2, env.getFilter("replace").call(context, runtime.memberLookup((t_4),"kind"),"_","-"))), env.opts.autoescape);\nenv.mark = firstMark + 2;\noutput += "\\"><strong>";\nenv.mark = firstMark + 2;\noutput += runtime.suppressValue(env.resume(firstMark + 2, (env.mark = firstMark + 2, (lineno = 1, colno = 82, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, "t"), "t", context, ["banner." + "" + runtime.memberLookup((t_4),"kind")])))), env.opts.autoescape);\nenv.mark = firstMark + 2;\noutput += "</strong> ";\nenv.mark = firstMark + 2;\noutput += runtime.suppressValue(runtime.memberLookup((t_4),"message") || env.resume(firstMark + 2, (env.mark = firstMark + 2, (lineno = 1, colno = 142, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, "t"), "t", context, ["banner." + "" + runtime.memberLookup((t_4),"kind") + "" + "_text"])))), env.opts.autoescape);\nenv.mark = firstMark + 2;\nif(runtime.memberLookup((t_4),"link")) {\nenv.mark = firstMark + 3;\noutput += " <a href=\\"";\nenv.mark = firstMark + 3;\noutput += runtime.suppressValue(runtime.memberLookup((runtime.memberLookup((t_4),"link")),"url"), env.opts.autoescape);\nenv.mark = firstMark + 3;\noutput += "\\">";\nenv.mark = firstMark + 3;\noutput += runtime.suppressValue(env.resume(firstMark + 3, (env.mark = firstMark + 3, (lineno = 2, colno = 58, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, "t"), "t", context, ["banner.link",{"title": runtime.memberLookup((runtime.memberLookup((t_4),"link")),"title")}])))), env.opts.autoescape);\nenv.mark = firstMark + 3;\noutput += "</a>";\n;\n}\nenv.mark = firstMark + 3;\noutput += "</p>\\n";\n;\n}\n}\nframe = frame.pop();\nif(parentTemplate) {\nparentTemplate.rootRenderFunc(env, context, frame, runtime, cb);\n} else {\ncb(null, output);\n}\n;\n} finally {} }\nreturn {\nroot: root\n};\n'],
  ["11cc186c1402fe5dd91875fdbcbb94a21df7a3bf0b164a95434c69740cef3f53", 'function root(env, context, frame, runtime, cb) {\nvar lineno = 0;\nvar colno = 0;\nvar output = "";\ntry {\nruntime = env.runtime;\nvar parentTemplate = null;\nif(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "page")),"prev") || runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "page")),"next")) {\nenv.mark = firstMark + 2;\noutput += "<nav class=\\"zp-pager\\" aria-label=\\"";\nenv.mark = firstMark + 2;\noutput += runtime.suppressValue(env.resume(firstMark + 2, (env.mark = firstMark + 2, (lineno = 1, colno = 38, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, "t"), "t", context, ["navigation.pager"])))), env.opts.autoescape);\nenv.mark = firstMark + 2;\noutput += "\\">\\n";\nif(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "page")),"prev")) {\nenv.mark = firstMark + 3;\noutput += "<a rel=\\"prev\\" href=\\"";\nenv.mark = firstMark + 3;\noutput += runtime.suppressValue(runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "page")),"prev")),"url"), env.opts.autoescape);\nenv.mark = firstMark + 3;\noutput += "\\"><small>";\nenv.mark = firstMark + 3;\noutput += runtime.suppressValue(env.resume(firstMark + 3, (env.mark = firstMark + 3, (lineno = 2, colno = 70, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, "t"), "t", context, [(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "page")),"is_post")?"blog.newer":"page.previous")])))), env.opts.autoescape);\nenv.mark = firstMark + 3;\noutput += "</small> ";\nenv.mark = firstMark + 3;\noutput += runtime.suppressValue(runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "page")),"prev")),"title"), env.opts.autoescape);\nenv.mark = firstMark + 3;\noutput += "</a>";\n;\n}\nif(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "page")),"next")) {\nenv.mark = firstMark + 4;\noutput += "<a rel=\\"next\\" href=\\"";\nenv.mark = firstMark + 4;\noutput += runtime.suppressValue(runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "page")),"next")),"url"), env.opts.autoescape);\nenv.mark = firstMark + 4;\noutput += "\\"><small>";\nenv.mark = firstMark + 4;\noutput += runtime.suppressValue(env.resume(firstMark + 4, (env.mark = firstMark + 4, (lineno = 3, colno = 70, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, "t"), "t", context, [(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "page")),"is_post")?"blog.older":"page.next")])))), env.opts.autoescape);\nenv.mark = firstMark + 4;\noutput += "</small> ";\nenv.mark = firstMark + 4;\noutput += runtime.suppressValue(runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "page")),"next")),"title"), env.opts.autoescape);\nenv.mark = firstMark + 4;\noutput += "</a>";\n;\n}\nenv.mark = firstMark + 5;\noutput += "</nav>\\n";\n;\n}\nif(parentTemplate) {\nparentTemplate.rootRenderFunc(env, context, frame, runtime, cb);\n} else {\ncb(null, output);\n}\n;\n} finally {} }\nreturn {\nroot: root\n};\n'],
  ["135b9d695ae4a4b652841ee575aee30f4dd1ba3b489674f0db2857a3cde5a2f7", 'function root(env, context, frame, runtime, cb) {\nvar lineno = 0;\nvar colno = 0;\nvar output = "";\ntry {\nruntime = env.runtime;\nvar parentTemplate = null;\nenv.mark = firstMark + 1;\noutput += "<p class=\\"zp-chips\\">";\nframe = frame.push();\nvar t_3 = runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "page")),"categories");\nif(t_3) {t_3 = runtime.fromIterator(t_3);\nvar t_2 = t_3.length;\nfor(var t_1=0; t_1 < t_3.length; t_1++) {\nvar t_4 = t_3[t_1];\nframe.set("category", t_4);\nframe.set("loop", { index: t_1 + 1, index0: t_1, revindex: t_2 - t_1, revindex0: t_2 - t_1 - 1, first: t_1 === 0, last: t_1 === t_2 - 1, length: t_2 });\nenv.mark = firstMark + 2;\noutput += "<a class=\\"zp-category\\" href=\\"";\nenv.mark = firstMark + 2;\noutput += runtime.suppressValue(runtime.memberLookup((t_4),"url"), env.opts.autoescape);\nenv.mark = firstMark + 2;\noutput += "\\">";\nenv.mark = firstMark + 2;\noutput += runtime.suppressValue(runtime.memberLookup((t_4),"title"), env.opts.autoescape);\nenv.mark = firstMark + 2;\noutput += "</a> ";\n;\n}\n}\nframe = frame.pop();\nframe = frame.push();\nvar t_7 = runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "page")),"tags");\nif(t_7) {t_7 = runtime.fromIterator(t_7);\nvar t_6 = t_7.length;\nfor(var t_5=0; t_5 < t_7.length; t_5++) {\nvar t_8 = t_7[t_5];\nframe.set("tag", t_8);\nframe.set("loop", { index: t_5 + 1, index0: t_5, revindex: t_6 - t_5, revindex0: t_6 - t_5 - 1, first: t_5 === 0, last: t_5 === t_6 - 1, length: t_6 });\nenv.mark = firstMark + 3;\noutput += "<a class=\\"zp-tag\\" href=\\"";\nenv.mark = firstMark + 3;\noutput += runtime.suppressValue(runtime.memberLookup((t_8),"url"), env.opts.autoescape);\nenv.mark = firstMark + 3;\noutput += "\\">";\nenv.mark = firstMark + 3;\noutput += runtime.suppressValue(runtime.memberLookup((t_8),"title"), env.opts.autoescape);\nenv.mark = firstMark + 3;\noutput += "</a> ";\n;\n}\n}\nframe = frame.pop();\nenv.mark = firstMark + 4;\noutput += "</p>\\n";\nif(parentTemplate) {\nparentTemplate.rootRenderFunc(env, context, frame, runtime, cb);\n} else {\ncb(null, output);\n}\n;\n} finally {} }\nreturn {\nroot: root\n};\n'],
  ["1d9f82960c0542fa60b066162f34c7d20f380c792c67ca5e67bfb690c1b3d725", 'function root(env, context, frame, runtime, cb) {\nvar lineno = 0;\nvar colno = 0;\nvar output = "";\ntry {\nruntime = env.runtime;\nvar parentTemplate = null;\nenv.mark = firstMark + 1;\nenv.getTemplate("layouts/base.njk", true, file, false, function(t_3,t_2) {\nif(t_3) { cb(t_3); return; }\nparentTemplate = t_2\nfor(var t_1 in parentTemplate.blocks) {\ncontext.addBlock(t_1, parentTemplate.blocks[t_1]);\n}\nenv.inherit(context, parentTemplate);\nvar t_4;\nt_4 = runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "page")),"hero") || !runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "page")),"html");\nframe.set("wide", t_4, true);\nif(frame.topLevel) {\ncontext.setVariable("wide", t_4);\n}\nif(frame.topLevel) {\ncontext.addExport("wide", t_4);\n}\n(parentTemplate ? function(e, c, f, r, cb) { cb(""); } : context.getBlock("content"))(env, context, frame, runtime, function(t_6,t_5) {\nif(t_6) { cb(t_6); return; }\noutput += t_5;\n(parentTemplate ? function(e, c, f, r, cb) { cb(""); } : context.getBlock("after_content"))(env, context, frame, runtime, function(t_8,t_7) {\nif(t_8) { cb(t_8); return; }\noutput += t_7;\nif(parentTemplate) {\nparentTemplate.rootRenderFunc(env, context, frame, runtime, cb);\n} else {\ncb(null, output);\n}\n})})});\n} finally {} }\nfunction b_content(env, context, frame, runtime, cb) {\nvar lineno = 2;\nvar colno = 3;\nvar output = "";\ntry {\nruntime = env.runtime;\nvar frame = frame.push(true);\nif(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "page")),"hero") || !runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "page")),"html")) {\nenv.mark = firstMark + 4;\noutput += env.include("partials/hero.njk", file, false, context, frame);\n;\n}\nif(runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "page")),"features")),"length")) {\nenv.mark = firstMark + 5;\noutput += env.include("partials/features.njk", file, false, context, frame);\n;\n}\nif(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "page")),"html")) {\nenv.mark = firstMark + 6;\noutput += env.include("partials/content.njk", file, false, context, frame);\n;\n}\nif(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "listing")),"length")) {\nenv.mark = firstMark + 7;\noutput += env.include("partials/listing.njk", file, false, context, frame);\n;\n}\nif(runtime.contextOrFrameLookup(context, frame, "posts")) {\nframe = frame.push();\nvar t_11 = env.resume(firstMark + 8, (env.mark = firstMark + 8, (lineno = 7, colno = 46, runtime.callWrap(runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "posts")),"items")),"slice"), "posts[\\"items\\"][\\"slice\\"]", context, [0,3]))));\nif(t_11) {t_11 = runtime.fromIterator(t_11);\nvar t_10 = t_11.length;\nfor(var t_9=0; t_9 < t_11.length; t_9++) {\nvar t_12 = t_11[t_9];\nframe.set("post", t_12);\nframe.set("loop", { index: t_9 + 1, index0: t_9, revindex: t_10 - t_9, revindex0: t_10 - t_9 - 1, first: t_9 === 0, last: t_9 === t_10 - 1, length: t_10 });\nenv.mark = firstMark + 8;\noutput += env.include("partials/post-card.njk", file, false, context, frame);\n;\n}\n}\nframe = frame.pop();\n;\n}\ncb(null, output);\n;\n} finally {} }\nfunction b_after_content(env, context, frame, runtime, cb) {\nvar lineno = 9;\nvar colno = 3;\nvar output = "";\ntry {\nruntime = env.runtime;\nvar frame = frame.push(true);\nif(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "page")),"html")) {\nenv.mark = firstMark + 11;\noutput += env.include("partials/page-facts.njk", file, false, context, frame);\n;\n}\nif(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "page")),"html") && !runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "page")),"hero")) {\nenv.mark = firstMark + 12;\noutput += env.include("partials/pager.njk", file, false, context, frame);\n;\n}\ncb(null, output);\n;\n} finally {} }\nreturn {\nb_content: b_content,\nb_after_content: b_after_content,\nroot: root\n};\n'],
  ["226fe4b02a48087eb3b555f711828a4b9bcfeb3e92e0b7409f390f86e7c8efe3", 'function root(env, context, frame, runtime, cb) {\nvar lineno = 0;\nvar colno = 0;\nvar output = "";\ntry {\nruntime = env.runtime;\nvar parentTemplate = null;\nenv.mark = firstMark + 2;\noutput += "\\n";\nvar macro_t_1 = runtime.makeMacro(\n["items", "expand", "dropdown"], \n[], \nfunction (l_items, l_expand, l_dropdown, kwargs) {\nvar callerFrame = frame;\nframe = new runtime.Frame();\nkwargs = kwargs || {};\nif (Object.prototype.hasOwnProperty.call(kwargs, "caller")) {\nframe.set("caller", kwargs.caller); }\nframe.set("items", l_items);\nframe.set("expand", l_expand);\nframe.set("dropdown", l_dropdown);\nvar t_2 = "";env.mark = firstMark + 4;\nt_2 += "<ul>";\nframe = frame.push();\nvar t_5 = l_items;\nif(t_5) {t_5 = runtime.fromIterator(t_5);\nvar t_4 = t_5.length;\nfor(var t_3=0; t_3 < t_5.length; t_3++) {\nvar t_6 = t_5[t_3];\nframe.set("item", t_6);\nframe.set("loop", { index: t_3 + 1, index0: t_3, revindex: t_4 - t_3, revindex0: t_4 - t_3 - 1, first: t_3 === 0, last: t_3 === t_4 - 1, length: t_4 });\nenv.mark = firstMark + 6;\nt_2 += "<li";\nif(runtime.memberLookup((t_6),"is_more")) {\nenv.mark = firstMark + 6;\nt_2 += " class=\\"zp-more\\"";\n;\n}\nelse {\nif(runtime.memberLookup((t_6),"is_group") || runtime.memberLookup((runtime.memberLookup((t_6),"children")),"length")) {\nenv.mark = firstMark + 6;\nt_2 += " class=\\"zp-group\\"";\n;\n}\n;\n}\nenv.mark = firstMark + 6;\nt_2 += ">";\nif(runtime.memberLookup((t_6),"url")) {\nenv.mark = firstMark + 7;\nt_2 += "<a href=\\"";\nenv.mark = firstMark + 7;\nt_2 += runtime.suppressValue(runtime.memberLookup((t_6),"url"), env.opts.autoescape);\nenv.mark = firstMark + 7;\nt_2 += "\\"";\nif(runtime.memberLookup((t_6),"current") && !(runtime.memberLookup((runtime.memberLookup((t_6),"children")),"length") && env.resume(firstMark + 7, (env.mark = firstMark + 7, env.getFilter("first").call(context, env.resume(firstMark + 7, (env.mark = firstMark + 7, env.getFilter("selectattr").call(context, runtime.memberLookup((t_6),"children"),"current")))))))) {\nenv.mark = firstMark + 7;\nt_2 += " aria-current=\\"page\\"";\n;\n}\nelse {\nif(l_dropdown && runtime.memberLookup((t_6),"open")) {\nenv.mark = firstMark + 7;\nt_2 += " aria-current=\\"true\\"";\n;\n}\n;\n}\nif(runtime.memberLookup((t_6),"target") == "_blank") {\nenv.mark = firstMark + 7;\nt_2 += " target=\\"_blank\\" rel=\\"noopener noreferrer\\"";\n;\n}\nenv.mark = firstMark + 7;\nt_2 += ">";\nenv.mark = firstMark + 7;\nt_2 += runtime.suppressValue(runtime.memberLookup((t_6),"title"), env.opts.autoescape);\nenv.mark = firstMark + 7;\nt_2 += "</a>";\n;\n}\nelse {\nif(!runtime.memberLookup((runtime.memberLookup((t_6),"children")),"length")) {\nenv.mark = firstMark + 8;\nt_2 += "<span>";\nenv.mark = firstMark + 8;\nt_2 += runtime.suppressValue(runtime.memberLookup((t_6),"title"), env.opts.autoescape);\nenv.mark = firstMark + 8;\nt_2 += "</span>";\n;\n}\n;\n}\nif(runtime.memberLookup((runtime.memberLookup((t_6),"children")),"length")) {\nenv.mark = firstMark + 9;\nt_2 += "<details";\nif(l_dropdown) {\nenv.mark = firstMark + 9;\nt_2 += " class=\\"zp-dropdown\\"";\n;\n}\nelse {\nif(l_expand || runtime.memberLookup((t_6),"open")) {\nenv.mark = firstMark + 9;\nt_2 += " open";\n;\n}\n;\n}\nenv.mark = firstMark + 9;\nt_2 += ">";\nif(runtime.memberLookup((t_6),"url")) {\nenv.mark = firstMark + 10;\nt_2 += "<summary aria-label=\\"";\nenv.mark = firstMark + 10;\nt_2 += runtime.suppressValue(runtime.memberLookup((t_6),"title"), env.opts.autoescape);\nenv.mark = firstMark + 10;\nt_2 += "\\"></summary>";\n;\n}\nelse {\nenv.mark = firstMark + 10;\nt_2 += "<summary>";\nenv.mark = firstMark + 10;\nt_2 += runtime.suppressValue(runtime.memberLookup((t_6),"title"), env.opts.autoescape);\nenv.mark = firstMark + 10;\nt_2 += "</summary>";\n;\n}\nenv.mark = firstMark + 11;\nt_2 += runtime.suppressValue(env.resume(firstMark + 11, (env.mark = firstMark + 11, (lineno = 10, colno = 8, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, "tree"), "tree", context, [runtime.memberLookup((t_6),"children"),false,false])))), env.opts.autoescape);\nenv.mark = firstMark + 11;\nt_2 += "</details>";\n;\n}\nenv.mark = firstMark + 12;\nt_2 += "</li>";\n;\n}\n}\nframe = frame.pop();\nenv.mark = firstMark + 13;\nt_2 += "</ul>";\n;\nframe = callerFrame;\nreturn new runtime.SafeString(t_2);\n});\ncontext.addExport("tree");\ncontext.setVariable("tree", macro_t_1);\nif(parentTemplate) {\nparentTemplate.rootRenderFunc(env, context, frame, runtime, cb);\n} else {\ncb(null, output);\n}\n;\n} finally {} }\nreturn {\nroot: root\n};\n'],
  ["2f5b6362c06b2f574b8d2c61df75ec1ddc893591aac605194304a1c72c00e874", 'function root(env, context, frame, runtime, cb) {\nvar lineno = 0;\nvar colno = 0;\nvar output = "";\ntry {\nruntime = env.runtime;\nvar parentTemplate = null;\nenv.mark = firstMark + 1;\noutput += "<a class=\\"zp-brand\\" href=\\"";\nenv.mark = firstMark + 1;\noutput += runtime.suppressValue(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "site")),"home_url"), env.opts.autoescape);\nenv.mark = firstMark + 1;\noutput += "\\">";\nif(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "site")),"logo")) {\nenv.mark = firstMark + 1;\noutput += "<img src=\\"";\nenv.mark = firstMark + 1;\noutput += runtime.suppressValue(runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "site")),"logo")),"src"), env.opts.autoescape);\nenv.mark = firstMark + 1;\noutput += "\\" alt=\\"";\nenv.mark = firstMark + 1;\noutput += runtime.suppressValue((runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "site")),"logo")),"alt") != runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "site")),"title")?runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "site")),"logo")),"alt"):""), env.opts.autoescape);\nenv.mark = firstMark + 1;\noutput += "\\" height=\\"28\\">";\n;\n}\nenv.mark = firstMark + 1;\noutput += "<span>";\nenv.mark = firstMark + 1;\noutput += runtime.suppressValue(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "site")),"title"), env.opts.autoescape);\nenv.mark = firstMark + 1;\noutput += "</span></a>\\n";\nif(parentTemplate) {\nparentTemplate.rootRenderFunc(env, context, frame, runtime, cb);\n} else {\ncb(null, output);\n}\n;\n} finally {} }\nreturn {\nroot: root\n};\n'],
  ["33ca2558d6e9bb4efff40d7e3485b89d123a163aba04e761c9877bc7be041dba", `function root(env, context, frame, runtime, cb) {
var lineno = 0;
var colno = 0;
var output = "";
try {
runtime = env.runtime;
var parentTemplate = null;
env.mark = firstMark + 1;
env.getTemplate("partials/tree.njk", false, file, false, function(t_2,t_1) {
if(t_2) { cb(t_2); return; }
t_1.getExported(function(t_3,t_1) {
if(t_3) { cb(t_3); return; }
if(Object.prototype.hasOwnProperty.call(t_1, "tree")) {
var t_4 = t_1.tree;
} else {
cb(new Error("cannot import 'tree'")); return;
}
context.setVariable("tree", t_4);
if(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "menu")),"length") && !runtime.contextOrFrameLookup(context, frame, "menu_is_sidebar")) {
env.mark = firstMark + 2;
output += runtime.suppressValue(env.resume(firstMark + 2, (env.mark = firstMark + 2, (lineno = 1, colno = 51, runtime.callWrap(t_4, "tree", context, [runtime.contextOrFrameLookup(context, frame, "menu"),false,true])))), env.opts.autoescape);
;
}
env.mark = firstMark + 3;
output += "\\n";
frame = frame.push();
var t_7 = runtime.contextOrFrameLookup(context, frame, "blogs");
if(t_7) {t_7 = runtime.fromIterator(t_7);
var t_6 = t_7.length;
for(var t_5=0; t_5 < t_7.length; t_5++) {
var t_8 = t_7[t_5];
frame.set("blog", t_8);
frame.set("loop", { index: t_5 + 1, index0: t_5, revindex: t_6 - t_5, revindex0: t_6 - t_5 - 1, first: t_5 === 0, last: t_5 === t_6 - 1, length: t_6 });
var t_9;
t_9 = false;
frame.set("named", t_9, true);
if(frame.topLevel) {
context.setVariable("named", t_9);
}
if(frame.topLevel) {
context.addExport("named", t_9);
}
frame = frame.push();
var t_12 = runtime.contextOrFrameLookup(context, frame, "menu");
if(t_12) {t_12 = runtime.fromIterator(t_12);
var t_11 = t_12.length;
for(var t_10=0; t_10 < t_12.length; t_10++) {
var t_13 = t_12[t_10];
frame.set("item", t_13);
frame.set("loop", { index: t_10 + 1, index0: t_10, revindex: t_11 - t_10, revindex0: t_11 - t_10 - 1, first: t_10 === 0, last: t_10 === t_11 - 1, length: t_11 });
if(runtime.memberLookup((t_13),"url") == runtime.memberLookup((t_8),"url")) {
var t_14;
t_14 = true;
frame.set("named", t_14, true);
if(frame.topLevel) {
context.setVariable("named", t_14);
}
if(frame.topLevel) {
context.addExport("named", t_14);
}
;
}
;
}
}
frame = frame.pop();
if(!runtime.contextOrFrameLookup(context, frame, "named") && runtime.memberLookup((t_8),"url") != runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "site")),"home_url")) {
env.mark = firstMark + 7;
output += "<a href=\\"";
env.mark = firstMark + 7;
output += runtime.suppressValue(runtime.memberLookup((t_8),"url"), env.opts.autoescape);
env.mark = firstMark + 7;
output += "\\"";
if(runtime.memberLookup((t_8),"current")) {
env.mark = firstMark + 7;
output += " aria-current=\\"true\\"";
;
}
env.mark = firstMark + 7;
output += ">";
env.mark = firstMark + 7;
output += runtime.suppressValue(runtime.memberLookup((t_8),"title"), env.opts.autoescape);
env.mark = firstMark + 7;
output += "</a>";
;
}
;
}
}
frame = frame.pop();
if(parentTemplate) {
parentTemplate.rootRenderFunc(env, context, frame, runtime, cb);
} else {
cb(null, output);
}
})});
} finally {} }
return {
root: root
};
`],
  ["37ac823177833ce4f63e8c8e2caae15ec582aa268d062a98c8f10e7e8296400c", 'function root(env, context, frame, runtime, cb) {\nvar lineno = 0;\nvar colno = 0;\nvar output = "";\ntry {\nruntime = env.runtime;\nvar parentTemplate = null;\nenv.mark = firstMark + 1;\noutput += "<nav class=\\"zp-series\\" aria-label=\\"";\nenv.mark = firstMark + 1;\noutput += runtime.suppressValue(env.resume(firstMark + 1, (env.mark = firstMark + 1, (lineno = 0, colno = 39, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, "t"), "t", context, ["series.label"])))), env.opts.autoescape);\nenv.mark = firstMark + 1;\noutput += "\\">\\n<p><strong>";\nenv.mark = firstMark + 2;\noutput += runtime.suppressValue(runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "page")),"series")),"title"), env.opts.autoescape);\nenv.mark = firstMark + 2;\noutput += "</strong> <small>";\nenv.mark = firstMark + 2;\noutput += runtime.suppressValue(env.resume(firstMark + 2, (env.mark = firstMark + 2, (lineno = 1, colno = 55, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, "t"), "t", context, ["series.position",{"position": runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "page")),"series")),"position"),"count": runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "page")),"series")),"count")}])))), env.opts.autoescape);\nenv.mark = firstMark + 2;\noutput += "</small></p>\\n<ol>\\n";\nframe = frame.push();\nvar t_3 = runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "page")),"series")),"parts");\nif(t_3) {t_3 = runtime.fromIterator(t_3);\nvar t_2 = t_3.length;\nfor(var t_1=0; t_1 < t_3.length; t_1++) {\nvar t_4 = t_3[t_1];\nframe.set("part", t_4);\nframe.set("loop", { index: t_1 + 1, index0: t_1, revindex: t_2 - t_1, revindex0: t_2 - t_1 - 1, first: t_1 === 0, last: t_1 === t_2 - 1, length: t_2 });\nenv.mark = firstMark + 5;\noutput += "<li value=\\"";\nenv.mark = firstMark + 5;\noutput += runtime.suppressValue(runtime.memberLookup((t_4),"position"), env.opts.autoescape);\nenv.mark = firstMark + 5;\noutput += "\\"><a href=\\"";\nenv.mark = firstMark + 5;\noutput += runtime.suppressValue(runtime.memberLookup((t_4),"url"), env.opts.autoescape);\nenv.mark = firstMark + 5;\noutput += "\\"";\nif(runtime.memberLookup((t_4),"current")) {\nenv.mark = firstMark + 5;\noutput += " aria-current=\\"page\\"";\n;\n}\nenv.mark = firstMark + 5;\noutput += ">";\nenv.mark = firstMark + 5;\noutput += runtime.suppressValue(runtime.memberLookup((t_4),"title"), env.opts.autoescape);\nenv.mark = firstMark + 5;\noutput += "</a></li>\\n";\n;\n}\n}\nframe = frame.pop();\nenv.mark = firstMark + 7;\noutput += "</ol>\\n</nav>\\n";\nif(parentTemplate) {\nparentTemplate.rootRenderFunc(env, context, frame, runtime, cb);\n} else {\ncb(null, output);\n}\n;\n} finally {} }\nreturn {\nroot: root\n};\n'],
  ["587adc2632573d1b68452d547578e5dbedb86148632891ebc33053ebeec9e0b2", 'function root(env, context, frame, runtime, cb) {\nvar lineno = 0;\nvar colno = 0;\nvar output = "";\ntry {\nruntime = env.runtime;\nvar parentTemplate = null;\nenv.mark = firstMark + 1;\noutput += "<nav class=\\"zp-pagination\\" aria-label=\\"";\nenv.mark = firstMark + 1;\noutput += runtime.suppressValue(env.resume(firstMark + 1, (env.mark = firstMark + 1, (lineno = 0, colno = 43, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, "t"), "t", context, ["navigation.pagination"])))), env.opts.autoescape);\nenv.mark = firstMark + 1;\noutput += "\\">\\n";\nif(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "pagination")),"prev_url")) {\nenv.mark = firstMark + 2;\noutput += "<a rel=\\"prev\\" href=\\"";\nenv.mark = firstMark + 2;\noutput += runtime.suppressValue(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "pagination")),"prev_url"), env.opts.autoescape);\nenv.mark = firstMark + 2;\noutput += "\\">";\nenv.mark = firstMark + 2;\noutput += runtime.suppressValue(env.resume(firstMark + 2, (env.mark = firstMark + 2, (lineno = 1, colno = 79, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, "t"), "t", context, ["page.previous"])))), env.opts.autoescape);\nenv.mark = firstMark + 2;\noutput += "</a>";\n;\n}\nframe = frame.push();\nvar t_3 = runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "pagination")),"pages");\nif(t_3) {t_3 = runtime.fromIterator(t_3);\nvar t_2 = t_3.length;\nfor(var t_1=0; t_1 < t_3.length; t_1++) {\nvar t_4 = t_3[t_1];\nframe.set("entry", t_4);\nframe.set("loop", { index: t_1 + 1, index0: t_1, revindex: t_2 - t_1, revindex0: t_2 - t_1 - 1, first: t_1 === 0, last: t_1 === t_2 - 1, length: t_2 });\nif(!runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "loop")),"first") && runtime.memberLookup((t_4),"number") > runtime.memberLookup((runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "pagination")),"pages")),runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "loop")),"index0") - 1)),"number") + 1) {\nenv.mark = firstMark + 4;\noutput += "<span>\u2026</span>";\n;\n}\nenv.mark = firstMark + 5;\noutput += "<a href=\\"";\nenv.mark = firstMark + 5;\noutput += runtime.suppressValue(runtime.memberLookup((t_4),"url"), env.opts.autoescape);\nenv.mark = firstMark + 5;\noutput += "\\"";\nif(runtime.memberLookup((t_4),"current")) {\nenv.mark = firstMark + 5;\noutput += " aria-current=\\"page\\"";\n;\n}\nenv.mark = firstMark + 5;\noutput += ">";\nenv.mark = firstMark + 5;\noutput += runtime.suppressValue(runtime.memberLookup((t_4),"number"), env.opts.autoescape);\nenv.mark = firstMark + 5;\noutput += "</a>\\n";\n;\n}\n}\nframe = frame.pop();\nif(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "pagination")),"next_url")) {\nenv.mark = firstMark + 7;\noutput += "<a rel=\\"next\\" href=\\"";\nenv.mark = firstMark + 7;\noutput += runtime.suppressValue(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "pagination")),"next_url"), env.opts.autoescape);\nenv.mark = firstMark + 7;\noutput += "\\">";\nenv.mark = firstMark + 7;\noutput += runtime.suppressValue(env.resume(firstMark + 7, (env.mark = firstMark + 7, (lineno = 6, colno = 79, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, "t"), "t", context, ["page.next"])))), env.opts.autoescape);\nenv.mark = firstMark + 7;\noutput += "</a>";\n;\n}\nenv.mark = firstMark + 8;\noutput += "</nav>\\n";\nif(parentTemplate) {\nparentTemplate.rootRenderFunc(env, context, frame, runtime, cb);\n} else {\ncb(null, output);\n}\n;\n} finally {} }\nreturn {\nroot: root\n};\n'],
  ["653d93c06343682ad026b92cdb32c5593023bcd308e42e7de205d1bc37070b17", 'function root(env, context, frame, runtime, cb) {\nvar lineno = 0;\nvar colno = 0;\nvar output = "";\ntry {\nruntime = env.runtime;\nvar parentTemplate = null;\nenv.mark = firstMark + 1;\noutput += "\\n<p class=\\"zp-byline\\">";\nif(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "post")),"pinned") && runtime.contextOrFrameLookup(context, frame, "posts")) {\nenv.mark = firstMark + 3;\noutput += "<strong>";\nenv.mark = firstMark + 3;\noutput += runtime.suppressValue(env.resume(firstMark + 3, (env.mark = firstMark + 3, (lineno = 2, colno = 43, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, "t"), "t", context, ["blog.pinned"])))), env.opts.autoescape);\nenv.mark = firstMark + 3;\noutput += "</strong> ";\n;\n}\nframe = frame.push();\nvar t_3 = runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "post")),"authors");\nif(t_3) {t_3 = runtime.fromIterator(t_3);\nvar t_2 = t_3.length;\nfor(var t_1=0; t_1 < t_3.length; t_1++) {\nvar t_4 = t_3[t_1];\nframe.set("person", t_4);\nframe.set("loop", { index: t_1 + 1, index0: t_1, revindex: t_2 - t_1, revindex0: t_2 - t_1 - 1, first: t_1 === 0, last: t_1 === t_2 - 1, length: t_2 });\nenv.mark = firstMark + 4;\noutput += "<span class=\\"zp-author\\">";\nif(runtime.memberLookup((t_4),"avatar")) {\nenv.mark = firstMark + 4;\noutput += "<img src=\\"";\nenv.mark = firstMark + 4;\noutput += runtime.suppressValue(runtime.memberLookup((t_4),"avatar"), env.opts.autoescape);\nenv.mark = firstMark + 4;\noutput += "\\" alt=\\"\\" width=\\"24\\" height=\\"24\\" loading=\\"lazy\\">";\n;\n}\nif(runtime.memberLookup((t_4),"url") || runtime.memberLookup((t_4),"website")) {\nenv.mark = firstMark + 4;\noutput += "<a href=\\"";\nenv.mark = firstMark + 4;\noutput += runtime.suppressValue(runtime.memberLookup((t_4),"url") || runtime.memberLookup((t_4),"website"), env.opts.autoescape);\nenv.mark = firstMark + 4;\noutput += "\\">";\nenv.mark = firstMark + 4;\noutput += runtime.suppressValue(runtime.memberLookup((t_4),"name"), env.opts.autoescape);\nenv.mark = firstMark + 4;\noutput += "</a>";\n;\n}\nelse {\nenv.mark = firstMark + 4;\noutput += runtime.suppressValue(runtime.memberLookup((t_4),"name"), env.opts.autoescape);\n;\n}\nenv.mark = firstMark + 4;\noutput += "</span> ";\n;\n}\n}\nframe = frame.pop();\nif(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "post")),"date")) {\nenv.mark = firstMark + 5;\noutput += "<time datetime=\\"";\nenv.mark = firstMark + 5;\noutput += runtime.suppressValue(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "post")),"date_iso"), env.opts.autoescape);\nenv.mark = firstMark + 5;\noutput += "\\">";\nenv.mark = firstMark + 5;\noutput += runtime.suppressValue(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "post")),"date"), env.opts.autoescape);\nenv.mark = firstMark + 5;\noutput += "</time> ";\n;\n}\nif(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "post")),"reading_time")) {\nenv.mark = firstMark + 6;\noutput += "<span>";\nenv.mark = firstMark + 6;\noutput += runtime.suppressValue(env.resume(firstMark + 6, (env.mark = firstMark + 6, (lineno = 5, colno = 37, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, "t"), "t", context, ["blog.reading_time",{"minutes": runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "post")),"reading_time")}])))), env.opts.autoescape);\nenv.mark = firstMark + 6;\noutput += "</span>";\n;\n}\nenv.mark = firstMark + 7;\noutput += "</p>\\n";\nif(parentTemplate) {\nparentTemplate.rootRenderFunc(env, context, frame, runtime, cb);\n} else {\ncb(null, output);\n}\n;\n} finally {} }\nreturn {\nroot: root\n};\n'],
  ["68538036e7d65531bd55a67c0f890d7db1b1178d0180356aa4262513433cf167", `function root(env, context, frame, runtime, cb) {
var lineno = 0;
var colno = 0;
var output = "";
try {
runtime = env.runtime;
var parentTemplate = null;
env.mark = firstMark + 1;
env.getTemplate("partials/tree.njk", false, file, false, function(t_2,t_1) {
if(t_2) { cb(t_2); return; }
t_1.getExported(function(t_3,t_1) {
if(t_3) { cb(t_3); return; }
if(Object.prototype.hasOwnProperty.call(t_1, "tree")) {
var t_4 = t_1.tree;
} else {
cb(new Error("cannot import 'tree'")); return;
}
context.setVariable("tree", t_4);
env.mark = firstMark + 2;
output += "\\n";
var t_5;
t_5 = runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "sidebar")),"length");
frame.set("rows", t_5, true);
if(frame.topLevel) {
context.setVariable("rows", t_5);
}
if(frame.topLevel) {
context.addExport("rows", t_5);
}
var t_6;
t_6 = false;
frame.set("is_in_group", t_6, true);
if(frame.topLevel) {
context.setVariable("is_in_group", t_6);
}
if(frame.topLevel) {
context.addExport("is_in_group", t_6);
}
frame = frame.push();
var t_9 = runtime.contextOrFrameLookup(context, frame, "sidebar");
if(t_9) {t_9 = runtime.fromIterator(t_9);
var t_8 = t_9.length;
for(var t_7=0; t_7 < t_9.length; t_7++) {
var t_10 = t_9[t_7];
frame.set("item", t_10);
frame.set("loop", { index: t_7 + 1, index0: t_7, revindex: t_8 - t_7, revindex0: t_8 - t_7 - 1, first: t_7 === 0, last: t_7 === t_8 - 1, length: t_8 });
var t_11;
t_11 = runtime.contextOrFrameLookup(context, frame, "rows") + runtime.memberLookup((runtime.memberLookup((t_10),"children")),"length");
frame.set("rows", t_11, true);
if(frame.topLevel) {
context.setVariable("rows", t_11);
}
if(frame.topLevel) {
context.addExport("rows", t_11);
}
var t_12;
t_12 = runtime.contextOrFrameLookup(context, frame, "is_in_group") || (runtime.memberLookup((t_10),"open") && runtime.memberLookup((runtime.memberLookup((t_10),"children")),"length"));
frame.set("is_in_group", t_12, true);
if(frame.topLevel) {
context.setVariable("is_in_group", t_12);
}
if(frame.topLevel) {
context.addExport("is_in_group", t_12);
}
;
}
}
frame = frame.pop();
var t_13;
t_13 = runtime.contextOrFrameLookup(context, frame, "menu_is_sidebar") || runtime.contextOrFrameLookup(context, frame, "rows") <= 28 || (runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "sidebar")),"length") <= 6 && !runtime.contextOrFrameLookup(context, frame, "is_in_group"));
frame.set("expand", t_13, true);
if(frame.topLevel) {
context.setVariable("expand", t_13);
}
if(frame.topLevel) {
context.addExport("expand", t_13);
}
env.mark = firstMark + 10;
output += "<nav class=\\"zp-sidebar\\" id=\\"zp-sidebar\\" popover aria-label=\\"";
env.mark = firstMark + 10;
output += runtime.suppressValue(env.resume(firstMark + 10, (env.mark = firstMark + 10, (lineno = 9, colno = 64, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, "t"), "t", context, ["navigation.sidebar"])))), env.opts.autoescape);
env.mark = firstMark + 10;
output += "\\">";
env.mark = firstMark + 10;
output += runtime.suppressValue(env.resume(firstMark + 10, (env.mark = firstMark + 10, (lineno = 9, colno = 98, runtime.callWrap(t_4, "tree", context, [runtime.contextOrFrameLookup(context, frame, "sidebar"),runtime.contextOrFrameLookup(context, frame, "expand"),false])))), env.opts.autoescape);
env.mark = firstMark + 10;
env.mark = firstMark + 11;
output += "\\n<button type=\\"button\\" class=\\"zp-icon\\" popovertarget=\\"zp-sidebar\\" aria-label=\\"";
env.mark = firstMark + 12;
output += runtime.suppressValue(env.resume(firstMark + 12, (env.mark = firstMark + 12, (lineno = 11, colno = 81, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, "t"), "t", context, ["navigation.close"])))), env.opts.autoescape);
env.mark = firstMark + 12;
output += "\\"></button></nav>\\n";
if(parentTemplate) {
parentTemplate.rootRenderFunc(env, context, frame, runtime, cb);
} else {
cb(null, output);
}
})});
} finally {} }
return {
root: root
};
`],
  ["736264979b3acdb5a50e505d26f3f44f6a46c5d59cb5bd2602f5b13b9f095e26", 'function root(env, context, frame, runtime, cb) {\nvar lineno = 0;\nvar colno = 0;\nvar output = "";\ntry {\nruntime = env.runtime;\nvar parentTemplate = null;\nenv.mark = firstMark + 1;\noutput += "<nav class=\\"zp-related\\" aria-label=\\"";\nenv.mark = firstMark + 1;\noutput += runtime.suppressValue(env.resume(firstMark + 1, (env.mark = firstMark + 1, (lineno = 0, colno = 40, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, "t"), "t", context, ["page.related"])))), env.opts.autoescape);\nenv.mark = firstMark + 1;\noutput += "\\"><p>";\nenv.mark = firstMark + 1;\noutput += runtime.suppressValue(env.resume(firstMark + 1, (env.mark = firstMark + 1, (lineno = 0, colno = 68, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, "t"), "t", context, ["page.related"])))), env.opts.autoescape);\nenv.mark = firstMark + 1;\noutput += "</p><ul>";\nframe = frame.push();\nvar t_3 = runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "page")),"related");\nif(t_3) {t_3 = runtime.fromIterator(t_3);\nvar t_2 = t_3.length;\nfor(var t_1=0; t_1 < t_3.length; t_1++) {\nvar t_4 = t_3[t_1];\nframe.set("other", t_4);\nframe.set("loop", { index: t_1 + 1, index0: t_1, revindex: t_2 - t_1, revindex0: t_2 - t_1 - 1, first: t_1 === 0, last: t_1 === t_2 - 1, length: t_2 });\nenv.mark = firstMark + 3;\noutput += "<li><a href=\\"";\nenv.mark = firstMark + 3;\noutput += runtime.suppressValue(runtime.memberLookup((t_4),"url"), env.opts.autoescape);\nenv.mark = firstMark + 3;\noutput += "\\">";\nenv.mark = firstMark + 3;\noutput += runtime.suppressValue(runtime.memberLookup((t_4),"title"), env.opts.autoescape);\nenv.mark = firstMark + 3;\noutput += "</a>";\nif(runtime.memberLookup((t_4),"date")) {\nenv.mark = firstMark + 3;\noutput += " <time datetime=\\"";\nenv.mark = firstMark + 3;\noutput += runtime.suppressValue(runtime.memberLookup((t_4),"date_iso"), env.opts.autoescape);\nenv.mark = firstMark + 3;\noutput += "\\">";\nenv.mark = firstMark + 3;\noutput += runtime.suppressValue(runtime.memberLookup((t_4),"date"), env.opts.autoescape);\nenv.mark = firstMark + 3;\noutput += "</time>";\n;\n}\nenv.mark = firstMark + 3;\noutput += "</li>";\n;\n}\n}\nframe = frame.pop();\nenv.mark = firstMark + 4;\noutput += "</ul></nav>\\n";\nif(parentTemplate) {\nparentTemplate.rootRenderFunc(env, context, frame, runtime, cb);\n} else {\ncb(null, output);\n}\n;\n} finally {} }\nreturn {\nroot: root\n};\n'],
  ["7481ad76a3475e4ba01222d53e5bb71e7b13b9098c12013c632bd43f5aed2848", `function root(env, context, frame, runtime, cb) {
var lineno = 0;
var colno = 0;
var output = "";
try {
runtime = env.runtime;
var parentTemplate = null;
env.mark = firstMark + 1;
env.getTemplate("partials/tree.njk", false, file, false, function(t_2,t_1) {
if(t_2) { cb(t_2); return; }
t_1.getExported(function(t_3,t_1) {
if(t_3) { cb(t_3); return; }
if(Object.prototype.hasOwnProperty.call(t_1, "tree")) {
var t_4 = t_1.tree;
} else {
cb(new Error("cannot import 'tree'")); return;
}
context.setVariable("tree", t_4);
env.mark = firstMark + 2;
output += "<footer class=\\"zp-footer\\">\\n";
if(runtime.memberLookup((runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "menus")),"footer")),"items")),"length")) {
env.mark = firstMark + 3;
output += "<nav aria-label=\\"";
env.mark = firstMark + 3;
output += runtime.suppressValue(env.resume(firstMark + 3, (env.mark = firstMark + 3, (lineno = 2, colno = 55, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, "t"), "t", context, ["navigation.footer"])))), env.opts.autoescape);
env.mark = firstMark + 3;
output += "\\">";
env.mark = firstMark + 3;
output += runtime.suppressValue(env.resume(firstMark + 3, (env.mark = firstMark + 3, (lineno = 2, colno = 88, runtime.callWrap(t_4, "tree", context, [runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "menus")),"footer")),"items"),true,false])))), env.opts.autoescape);
env.mark = firstMark + 3;
output += "</nav>";
;
}
env.mark = firstMark + 4;
output += "<p>";
env.mark = firstMark + 4;
output += runtime.suppressValue(runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "site")),"footer")),"copyright_text") || runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "site")),"title"), env.opts.autoescape);
env.mark = firstMark + 4;
output += "</p>\\n";
if(runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "site")),"footer")),"attribution")) {
env.mark = firstMark + 5;
output += "<a href=\\"https://github.com/zeropress-app/zeropress-build-pages\\">";
env.mark = firstMark + 5;
output += runtime.suppressValue(env.resume(firstMark + 5, (env.mark = firstMark + 5, (lineno = 4, colno = 101, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, "t"), "t", context, ["footer.attribution"])))), env.opts.autoescape);
env.mark = firstMark + 5;
output += "</a>";
;
}
env.mark = firstMark + 6;
output += "</footer>\\n";
if(parentTemplate) {
parentTemplate.rootRenderFunc(env, context, frame, runtime, cb);
} else {
cb(null, output);
}
})});
} finally {} }
return {
root: root
};
`],
  ["7914503c3ec01609c599256451e63d0da55bcbc513a6d5aef32195f97ea04990", 'function root(env, context, frame, runtime, cb) {\nvar lineno = 0;\nvar colno = 0;\nvar output = "";\ntry {\nruntime = env.runtime;\nvar parentTemplate = null;\nenv.mark = firstMark + 1;\nenv.getTemplate("layouts/base.njk", true, file, false, function(t_3,t_2) {\nif(t_3) { cb(t_3); return; }\nparentTemplate = t_2\nfor(var t_1 in parentTemplate.blocks) {\ncontext.addBlock(t_1, parentTemplate.blocks[t_1]);\n}\nenv.inherit(context, parentTemplate);\n(parentTemplate ? function(e, c, f, r, cb) { cb(""); } : context.getBlock("before_content"))(env, context, frame, runtime, function(t_5,t_4) {\nif(t_5) { cb(t_5); return; }\noutput += t_4;\n(parentTemplate ? function(e, c, f, r, cb) { cb(""); } : context.getBlock("after_content"))(env, context, frame, runtime, function(t_7,t_6) {\nif(t_7) { cb(t_7); return; }\noutput += t_6;\nif(parentTemplate) {\nparentTemplate.rootRenderFunc(env, context, frame, runtime, cb);\n} else {\ncb(null, output);\n}\n})})});\n} finally {} }\nfunction b_before_content(env, context, frame, runtime, cb) {\nvar lineno = 1;\nvar colno = 3;\nvar output = "";\ntry {\nruntime = env.runtime;\nvar frame = frame.push(true);\nenv.mark = firstMark + 2;\noutput += env.include("partials/page-top.njk", file, false, context, frame);\ncb(null, output);\n;\n} finally {} }\nfunction b_after_content(env, context, frame, runtime, cb) {\nvar lineno = 2;\nvar colno = 3;\nvar output = "";\ntry {\nruntime = env.runtime;\nvar frame = frame.push(true);\nif(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "page")),"series")) {\nenv.mark = firstMark + 4;\noutput += env.include("partials/series.njk", file, false, context, frame);\n;\n}\nif(runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "page")),"tags")),"length") || runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "page")),"categories")),"length")) {\nenv.mark = firstMark + 5;\noutput += env.include("partials/tags.njk", file, false, context, frame);\n;\n}\nenv.mark = firstMark + 6;\noutput += env.include("partials/page-facts.njk", file, false, context, frame);\nif(runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "page")),"related")),"length")) {\nenv.mark = firstMark + 7;\noutput += env.include("partials/related.njk", file, false, context, frame);\n;\n}\nenv.mark = firstMark + 8;\noutput += env.include("partials/pager.njk", file, false, context, frame);\ncb(null, output);\n;\n} finally {} }\nreturn {\nb_before_content: b_before_content,\nb_after_content: b_after_content,\nroot: root\n};\n'],
  ["7ad9f3a486f7a75d8db4bf457588e8db11f77f25f7e45d8222f29e07c934346e", 'function root(env, context, frame, runtime, cb) {\nvar lineno = 0;\nvar colno = 0;\nvar output = "";\ntry {\nruntime = env.runtime;\nvar parentTemplate = null;\nenv.mark = firstMark + 1;\nenv.getTemplate("layouts/base.njk", true, file, false, function(t_3,t_2) {\nif(t_3) { cb(t_3); return; }\nparentTemplate = t_2\nfor(var t_1 in parentTemplate.blocks) {\ncontext.addBlock(t_1, parentTemplate.blocks[t_1]);\n}\nenv.inherit(context, parentTemplate);\nvar t_4;\nt_4 = true;\nframe.set("wide", t_4, true);\nif(frame.topLevel) {\ncontext.setVariable("wide", t_4);\n}\nif(frame.topLevel) {\ncontext.addExport("wide", t_4);\n}\n(parentTemplate ? function(e, c, f, r, cb) { cb(""); } : context.getBlock("before_content"))(env, context, frame, runtime, function(t_6,t_5) {\nif(t_6) { cb(t_6); return; }\noutput += t_5;\n(parentTemplate ? function(e, c, f, r, cb) { cb(""); } : context.getBlock("after_content"))(env, context, frame, runtime, function(t_8,t_7) {\nif(t_8) { cb(t_8); return; }\noutput += t_7;\nif(parentTemplate) {\nparentTemplate.rootRenderFunc(env, context, frame, runtime, cb);\n} else {\ncb(null, output);\n}\n})})});\n} finally {} }\nfunction b_before_content(env, context, frame, runtime, cb) {\nvar lineno = 2;\nvar colno = 3;\nvar output = "";\ntry {\nruntime = env.runtime;\nvar frame = frame.push(true);\nenv.mark = firstMark + 3;\noutput += env.include("partials/page-top.njk", file, false, context, frame);\ncb(null, output);\n;\n} finally {} }\nfunction b_after_content(env, context, frame, runtime, cb) {\nvar lineno = 3;\nvar colno = 3;\nvar output = "";\ntry {\nruntime = env.runtime;\nvar frame = frame.push(true);\nenv.mark = firstMark + 5;\noutput += env.include("partials/blog-links.njk", file, false, context, frame);\nenv.mark = firstMark + 6;\noutput += env.include("partials/archive.njk", file, false, context, frame);\ncb(null, output);\n;\n} finally {} }\nreturn {\nb_before_content: b_before_content,\nb_after_content: b_after_content,\nroot: root\n};\n'],
  ["84d71570868ccd58cf29b3108205acf62955d8d18cdff83a5900d8420972b351", 'function root(env, context, frame, runtime, cb) {\nvar lineno = 0;\nvar colno = 0;\nvar output = "";\ntry {\nruntime = env.runtime;\nvar parentTemplate = null;\nenv.mark = firstMark + 1;\noutput += "\\n";\nvar t_1;\nt_1 = (runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "page")),"html")?"p":"h1");\nframe.set("heading", t_1, true);\nif(frame.topLevel) {\ncontext.setVariable("heading", t_1);\n}\nif(frame.topLevel) {\ncontext.addExport("heading", t_1);\n}\nenv.mark = firstMark + 3;\noutput += "<div class=\\"zp-hero\\">\\n";\nif(runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "page")),"hero")),"name") && runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "page")),"hero")),"text")) {\nenv.mark = firstMark + 4;\noutput += "<p class=\\"zp-hero__name\\">";\nenv.mark = firstMark + 4;\noutput += runtime.suppressValue(runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "page")),"hero")),"name"), env.opts.autoescape);\nenv.mark = firstMark + 4;\noutput += "</p>";\n;\n}\nenv.mark = firstMark + 5;\noutput += "<";\nenv.mark = firstMark + 5;\noutput += runtime.suppressValue(runtime.contextOrFrameLookup(context, frame, "heading"), env.opts.autoescape);\nenv.mark = firstMark + 5;\noutput += " class=\\"zp-hero__text\\">";\nenv.mark = firstMark + 5;\noutput += runtime.suppressValue(runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "page")),"hero")),"text") || runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "page")),"hero")),"name") || runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "site")),"title"), env.opts.autoescape);\nenv.mark = firstMark + 5;\noutput += "</";\nenv.mark = firstMark + 5;\noutput += runtime.suppressValue(runtime.contextOrFrameLookup(context, frame, "heading"), env.opts.autoescape);\nenv.mark = firstMark + 5;\noutput += ">\\n";\nif(runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "page")),"hero")),"tagline") || runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "site")),"description")) {\nenv.mark = firstMark + 6;\noutput += "<p class=\\"zp-lead\\">";\nenv.mark = firstMark + 6;\noutput += runtime.suppressValue(runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "page")),"hero")),"tagline") || runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "site")),"description"), env.opts.autoescape);\nenv.mark = firstMark + 6;\noutput += "</p>";\n;\n}\nif(runtime.memberLookup((runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "page")),"hero")),"actions")),"length")) {\nenv.mark = firstMark + 8;\noutput += "<p class=\\"zp-actions\\">";\nframe = frame.push();\nvar t_4 = runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "page")),"hero")),"actions");\nif(t_4) {t_4 = runtime.fromIterator(t_4);\nvar t_3 = t_4.length;\nfor(var t_2=0; t_2 < t_4.length; t_2++) {\nvar t_5 = t_4[t_2];\nframe.set("action", t_5);\nframe.set("loop", { index: t_2 + 1, index0: t_2, revindex: t_3 - t_2, revindex0: t_3 - t_2 - 1, first: t_2 === 0, last: t_2 === t_3 - 1, length: t_3 });\nenv.mark = firstMark + 8;\noutput += "<a class=\\"zp-button\\" href=\\"";\nenv.mark = firstMark + 8;\noutput += runtime.suppressValue(runtime.memberLookup((t_5),"url"), env.opts.autoescape);\nenv.mark = firstMark + 8;\noutput += "\\">";\nenv.mark = firstMark + 8;\noutput += runtime.suppressValue(runtime.memberLookup((t_5),"title"), env.opts.autoescape);\nenv.mark = firstMark + 8;\noutput += "</a> ";\n;\n}\n}\nframe = frame.pop();\nenv.mark = firstMark + 8;\noutput += "</p>\\n";\n;\n}\nelse {\nif(!runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "page")),"html") && runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "listing")),0)),"url")) {\nvar t_6;\nt_6 = (runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "listing")),1)),"url") && runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "listing")),0)),"url") == runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "blogs")),0)),"url")?runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "listing")),1):runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "listing")),0));\nframe.set("start", t_6, true);\nif(frame.topLevel) {\ncontext.setVariable("start", t_6);\n}\nif(frame.topLevel) {\ncontext.addExport("start", t_6);\n}\nenv.mark = firstMark + 11;\noutput += "<p class=\\"zp-actions\\"><a class=\\"zp-button\\" href=\\"";\nenv.mark = firstMark + 11;\noutput += runtime.suppressValue(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "start")),"url"), env.opts.autoescape);\nenv.mark = firstMark + 11;\noutput += "\\">";\nenv.mark = firstMark + 11;\noutput += runtime.suppressValue(env.resume(firstMark + 11, (env.mark = firstMark + 11, (lineno = 10, colno = 70, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, "t"), "t", context, ["home.start"])))), env.opts.autoescape);\nenv.mark = firstMark + 11;\noutput += "</a>\\n";\nif(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "site")),"repository")) {\nenv.mark = firstMark + 12;\noutput += "<a class=\\"zp-button\\" href=\\"";\nenv.mark = firstMark + 12;\noutput += runtime.suppressValue(runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "site")),"repository")),"url"), env.opts.autoescape);\nenv.mark = firstMark + 12;\noutput += "\\">";\nenv.mark = firstMark + 12;\noutput += runtime.suppressValue(runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "site")),"repository")),"label"), env.opts.autoescape);\nenv.mark = firstMark + 12;\noutput += "</a>";\n;\n}\nenv.mark = firstMark + 12;\noutput += "</p>\\n";\n;\n}\n;\n}\nenv.mark = firstMark + 14;\noutput += "</div>\\n";\nif(parentTemplate) {\nparentTemplate.rootRenderFunc(env, context, frame, runtime, cb);\n} else {\ncb(null, output);\n}\n;\n} finally {} }\nreturn {\nroot: root\n};\n'],
  ["85618f7ac1ff829ed7a0c7b6ecf59daad1d59621b7ae972f0824f53dbac72f63", 'function root(env, context, frame, runtime, cb) {\nvar lineno = 0;\nvar colno = 0;\nvar output = "";\ntry {\nruntime = env.runtime;\nvar parentTemplate = null;\nenv.mark = firstMark + 1;\noutput += "\\n";\nvar t_1;\nt_1 = runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "menus")),"primary")),"items") || [];\nframe.set("menu", t_1, true);\nif(frame.topLevel) {\ncontext.setVariable("menu", t_1);\n}\nif(frame.topLevel) {\ncontext.addExport("menu", t_1);\n}\nvar t_2;\nt_2 = runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "theme")),"sidebar") == "menu" && (runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "menu")),"length") > 1 || runtime.memberLookup((runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "menu")),0)),"children")),"length") > 0);\nframe.set("menu_is_sidebar", t_2, true);\nif(frame.topLevel) {\ncontext.setVariable("menu_is_sidebar", t_2);\n}\nif(frame.topLevel) {\ncontext.addExport("menu_is_sidebar", t_2);\n}\nvar t_3;\nt_3 = (runtime.contextOrFrameLookup(context, frame, "menu_is_sidebar")?runtime.contextOrFrameLookup(context, frame, "menu"):runtime.contextOrFrameLookup(context, frame, "navigation"));\nframe.set("sidebar", t_3, true);\nif(frame.topLevel) {\ncontext.setVariable("sidebar", t_3);\n}\nif(frame.topLevel) {\ncontext.addExport("sidebar", t_3);\n}\nvar t_4;\nt_4 = runtime.contextOrFrameLookup(context, frame, "menu_is_sidebar") || runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "sidebar")),"length") > 1 || (runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "sidebar")),"length") == 1 && (runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "sidebar")),0)),"is_group") || runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "sidebar")),0)),"url") != runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "site")),"home_url")));\nframe.set("has_sidebar", t_4, true);\nif(frame.topLevel) {\ncontext.setVariable("has_sidebar", t_4);\n}\nif(frame.topLevel) {\ncontext.addExport("has_sidebar", t_4);\n}\nvar t_5;\nt_5 = runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "page")),"toc")),"length") > 0 && !runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "page")),"hero") && !runtime.contextOrFrameLookup(context, frame, "posts");\nframe.set("has_outline", t_5, true);\nif(frame.topLevel) {\ncontext.setVariable("has_outline", t_5);\n}\nif(frame.topLevel) {\ncontext.addExport("has_outline", t_5);\n}\nenv.mark = firstMark + 7;\noutput += "\\n";\nvar t_6;\nt_6 = (env.resume(firstMark + 8, (env.mark = firstMark + 8, env.getFilter("length").call(context, env.resume(firstMark + 8, (env.mark = firstMark + 8, env.getFilter("join").call(context, runtime.contextOrFrameLookup(context, frame, "menu"),"   ","title"))))))) + 12 * (runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "blogs")),"length") + (runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "books")),"length") > 0) + (runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "versions")),"length") > 1) + (runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "locales")),"length") > 1));\nframe.set("menu_width", t_6, true);\nif(frame.topLevel) {\ncontext.setVariable("menu_width", t_6);\n}\nif(frame.topLevel) {\ncontext.addExport("menu_width", t_6);\n}\nenv.mark = firstMark + 9;\noutput += "<!DOCTYPE html>\\n<html lang=\\"";\nenv.mark = firstMark + 10;\noutput += runtime.suppressValue(runtime.contextOrFrameLookup(context, frame, "language"), env.opts.autoescape);\nenv.mark = firstMark + 10;\noutput += "\\" dir=\\"";\nenv.mark = firstMark + 10;\noutput += runtime.suppressValue(runtime.contextOrFrameLookup(context, frame, "direction"), env.opts.autoescape);\nenv.mark = firstMark + 10;\noutput += "\\"";\nif(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "menu")),"length") > 2 && runtime.contextOrFrameLookup(context, frame, "menu_width") > 52 && !runtime.contextOrFrameLookup(context, frame, "menu_is_sidebar")) {\nenv.mark = firstMark + 10;\noutput += " class=\\"zp-long-menu\\"";\n;\n}\nenv.mark = firstMark + 10;\noutput += ">\\n<head>\\n";\nenv.mark = firstMark + 12;\noutput += env.include("partials/head.njk", file, false, context, frame);\n(parentTemplate ? function(e, c, f, r, cb) { cb(""); } : context.getBlock("head"))(env, context, frame, runtime, function(t_8,t_7) {\nif(t_8) { cb(t_8); return; }\noutput += t_7;\nenv.mark = firstMark + 14;\noutput += "</head>\\n<body class=\\"zp-route-";\nenv.mark = firstMark + 15;\noutput += runtime.suppressValue(env.resume(firstMark + 15, (env.mark = firstMark + 15, env.getFilter("replace").call(context, runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "route")),"type"),"_","-"))), env.opts.autoescape);\nenv.mark = firstMark + 15;\noutput += runtime.suppressValue((runtime.contextOrFrameLookup(context, frame, "wide") || !runtime.contextOrFrameLookup(context, frame, "has_sidebar")?" zp-wide":""), env.opts.autoescape);\nenv.mark = firstMark + 15;\noutput += "\\">\\n";\n(parentTemplate ? function(e, c, f, r, cb) { cb(""); } : context.getBlock("header"))(env, context, frame, runtime, function(t_10,t_9) {\nif(t_10) { cb(t_10); return; }\noutput += t_9;\n(parentTemplate ? function(e, c, f, r, cb) { cb(""); } : context.getBlock("sidebar"))(env, context, frame, runtime, function(t_12,t_11) {\nif(t_12) { cb(t_12); return; }\noutput += t_11;\nenv.mark = firstMark + 18;\noutput += "<div class=\\"zp-sheet\\">\\n<main id=\\"zp-main\\">\\n";\nif(runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "page")),"banners")),"length")) {\nenv.mark = firstMark + 20;\noutput += env.include("partials/banners.njk", file, false, context, frame);\n;\n}\n(parentTemplate ? function(e, c, f, r, cb) { cb(""); } : context.getBlock("before_content"))(env, context, frame, runtime, function(t_14,t_13) {\nif(t_14) { cb(t_14); return; }\noutput += t_13;\n(parentTemplate ? function(e, c, f, r, cb) { cb(""); } : context.getBlock("content"))(env, context, frame, runtime, function(t_16,t_15) {\nif(t_16) { cb(t_16); return; }\noutput += t_15;\n(parentTemplate ? function(e, c, f, r, cb) { cb(""); } : context.getBlock("after_content"))(env, context, frame, runtime, function(t_18,t_17) {\nif(t_18) { cb(t_18); return; }\noutput += t_17;\nenv.mark = firstMark + 24;\noutput += "</main>\\n";\n(parentTemplate ? function(e, c, f, r, cb) { cb(""); } : context.getBlock("outline"))(env, context, frame, runtime, function(t_20,t_19) {\nif(t_20) { cb(t_20); return; }\noutput += t_19;\nenv.mark = firstMark + 26;\noutput += "</div>\\n";\n(parentTemplate ? function(e, c, f, r, cb) { cb(""); } : context.getBlock("footer"))(env, context, frame, runtime, function(t_22,t_21) {\nif(t_22) { cb(t_22); return; }\noutput += t_21;\n(parentTemplate ? function(e, c, f, r, cb) { cb(""); } : context.getBlock("scripts"))(env, context, frame, runtime, function(t_24,t_23) {\nif(t_24) { cb(t_24); return; }\noutput += t_23;\nenv.mark = firstMark + 29;\noutput += "</body>\\n</html>\\n";\nif(parentTemplate) {\nparentTemplate.rootRenderFunc(env, context, frame, runtime, cb);\n} else {\ncb(null, output);\n}\n})})})})})})})})});\n} finally {} }\nfunction b_head(env, context, frame, runtime, cb) {\nvar lineno = 12;\nvar colno = 3;\nvar output = "";\ntry {\nruntime = env.runtime;\nvar frame = frame.push(true);\ncb(null, output);\n;\n} finally {} }\nfunction b_header(env, context, frame, runtime, cb) {\nvar lineno = 15;\nvar colno = 3;\nvar output = "";\ntry {\nruntime = env.runtime;\nvar frame = frame.push(true);\nenv.mark = firstMark + 16;\noutput += env.include("partials/header.njk", file, false, context, frame);\ncb(null, output);\n;\n} finally {} }\nfunction b_sidebar(env, context, frame, runtime, cb) {\nvar lineno = 16;\nvar colno = 3;\nvar output = "";\ntry {\nruntime = env.runtime;\nvar frame = frame.push(true);\nif(runtime.contextOrFrameLookup(context, frame, "has_sidebar")) {\nenv.mark = firstMark + 17;\noutput += env.include("partials/sidebar.njk", file, false, context, frame);\n;\n}\ncb(null, output);\n;\n} finally {} }\nfunction b_before_content(env, context, frame, runtime, cb) {\nvar lineno = 20;\nvar colno = 3;\nvar output = "";\ntry {\nruntime = env.runtime;\nvar frame = frame.push(true);\ncb(null, output);\n;\n} finally {} }\nfunction b_content(env, context, frame, runtime, cb) {\nvar lineno = 21;\nvar colno = 3;\nvar output = "";\ntry {\nruntime = env.runtime;\nvar frame = frame.push(true);\nenv.mark = firstMark + 22;\noutput += env.include("partials/content.njk", file, false, context, frame);\ncb(null, output);\n;\n} finally {} }\nfunction b_after_content(env, context, frame, runtime, cb) {\nvar lineno = 22;\nvar colno = 3;\nvar output = "";\ntry {\nruntime = env.runtime;\nvar frame = frame.push(true);\ncb(null, output);\n;\n} finally {} }\nfunction b_outline(env, context, frame, runtime, cb) {\nvar lineno = 24;\nvar colno = 3;\nvar output = "";\ntry {\nruntime = env.runtime;\nvar frame = frame.push(true);\nif(runtime.contextOrFrameLookup(context, frame, "has_outline")) {\nenv.mark = firstMark + 25;\noutput += env.include("partials/outline.njk", file, false, context, frame);\n;\n}\ncb(null, output);\n;\n} finally {} }\nfunction b_footer(env, context, frame, runtime, cb) {\nvar lineno = 26;\nvar colno = 3;\nvar output = "";\ntry {\nruntime = env.runtime;\nvar frame = frame.push(true);\nenv.mark = firstMark + 27;\noutput += env.include("partials/footer.njk", file, false, context, frame);\ncb(null, output);\n;\n} finally {} }\nfunction b_scripts(env, context, frame, runtime, cb) {\nvar lineno = 27;\nvar colno = 3;\nvar output = "";\ntry {\nruntime = env.runtime;\nvar frame = frame.push(true);\ncb(null, output);\n;\n} finally {} }\nreturn {\nb_head: b_head,\nb_header: b_header,\nb_sidebar: b_sidebar,\nb_before_content: b_before_content,\nb_content: b_content,\nb_after_content: b_after_content,\nb_outline: b_outline,\nb_footer: b_footer,\nb_scripts: b_scripts,\nroot: root\n};\n'],
  ["86afd9f90d5fc696d0b1a6d5d8ffd862ba6af2ddad431926e835ce345e257a32", 'function root(env, context, frame, runtime, cb) {\nvar lineno = 0;\nvar colno = 0;\nvar output = "";\ntry {\nruntime = env.runtime;\nvar parentTemplate = null;\nframe = frame.push();\nvar t_3 = runtime.contextOrFrameLookup(context, frame, "archive");\nif(t_3) {t_3 = runtime.fromIterator(t_3);\nvar t_2 = t_3.length;\nfor(var t_1=0; t_1 < t_3.length; t_1++) {\nvar t_4 = t_3[t_1];\nframe.set("group", t_4);\nframe.set("loop", { index: t_1 + 1, index0: t_1, revindex: t_2 - t_1, revindex0: t_2 - t_1 - 1, first: t_1 === 0, last: t_1 === t_2 - 1, length: t_2 });\nenv.mark = firstMark + 2;\noutput += "<section class=\\"zp-year\\">\\n<h2>";\nenv.mark = firstMark + 3;\noutput += runtime.suppressValue(runtime.memberLookup((t_4),"year"), env.opts.autoescape);\nenv.mark = firstMark + 3;\noutput += "</h2>\\n<ul>\\n";\nframe = frame.push();\nvar t_7 = runtime.memberLookup((t_4),"items");\nif(t_7) {t_7 = runtime.fromIterator(t_7);\nvar t_6 = t_7.length;\nfor(var t_5=0; t_5 < t_7.length; t_5++) {\nvar t_8 = t_7[t_5];\nframe.set("post", t_8);\nframe.set("loop", { index: t_5 + 1, index0: t_5, revindex: t_6 - t_5, revindex0: t_6 - t_5 - 1, first: t_5 === 0, last: t_5 === t_6 - 1, length: t_6 });\nenv.mark = firstMark + 6;\noutput += "<li><a href=\\"";\nenv.mark = firstMark + 6;\noutput += runtime.suppressValue(runtime.memberLookup((t_8),"url"), env.opts.autoescape);\nenv.mark = firstMark + 6;\noutput += "\\">";\nenv.mark = firstMark + 6;\noutput += runtime.suppressValue(runtime.memberLookup((t_8),"title"), env.opts.autoescape);\nenv.mark = firstMark + 6;\noutput += "</a> <time datetime=\\"";\nenv.mark = firstMark + 6;\noutput += runtime.suppressValue(runtime.memberLookup((t_8),"date_iso"), env.opts.autoescape);\nenv.mark = firstMark + 6;\noutput += "\\">";\nenv.mark = firstMark + 6;\noutput += runtime.suppressValue(runtime.memberLookup((t_8),"date"), env.opts.autoescape);\nenv.mark = firstMark + 6;\noutput += "</time></li>\\n";\n;\n}\n}\nframe = frame.pop();\nenv.mark = firstMark + 8;\noutput += "</ul>\\n</section>\\n";\n;\n}\n}\nframe = frame.pop();\nif(parentTemplate) {\nparentTemplate.rootRenderFunc(env, context, frame, runtime, cb);\n} else {\ncb(null, output);\n}\n;\n} finally {} }\nreturn {\nroot: root\n};\n'],
  ["8b447afe5383adff6d7085012126054be4a0cf0f78196b22bd78a961e6316ace", 'function root(env, context, frame, runtime, cb) {\nvar lineno = 0;\nvar colno = 0;\nvar output = "";\ntry {\nruntime = env.runtime;\nvar parentTemplate = null;\nenv.mark = firstMark + 1;\noutput += "<div class=\\"zp-tools\\">";\nif(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "site")),"repository")) {\nenv.mark = firstMark + 2;\noutput += "<a class=\\"zp-icon zp-repository\\" href=\\"";\nenv.mark = firstMark + 2;\noutput += runtime.suppressValue(runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "site")),"repository")),"url"), env.opts.autoescape);\nenv.mark = firstMark + 2;\noutput += "\\" aria-label=\\"";\nenv.mark = firstMark + 2;\noutput += runtime.suppressValue(env.resume(firstMark + 2, (env.mark = firstMark + 2, (lineno = 1, colno = 107, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, "t"), "t", context, ["navigation.repository",{"name": runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "site")),"repository")),"label")}])))), env.opts.autoescape);\nenv.mark = firstMark + 2;\noutput += "\\"></a>";\n;\n}\nif(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "theme")),"script")) {\nenv.mark = firstMark + 3;\noutput += "<button type=\\"button\\" class=\\"zp-icon zp-scheme\\" aria-label=\\"";\nenv.mark = firstMark + 3;\noutput += runtime.suppressValue(env.resume(firstMark + 3, (env.mark = firstMark + 3, (lineno = 2, colno = 86, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, "t"), "t", context, ["scheme.system"])))), env.opts.autoescape);\nenv.mark = firstMark + 3;\noutput += "\\" data-light=\\"";\nenv.mark = firstMark + 3;\noutput += runtime.suppressValue(env.resume(firstMark + 3, (env.mark = firstMark + 3, (lineno = 2, colno = 124, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, "t"), "t", context, ["scheme.light"])))), env.opts.autoescape);\nenv.mark = firstMark + 3;\noutput += "\\" data-dark=\\"";\nenv.mark = firstMark + 3;\noutput += runtime.suppressValue(env.resume(firstMark + 3, (env.mark = firstMark + 3, (lineno = 2, colno = 160, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, "t"), "t", context, ["scheme.dark"])))), env.opts.autoescape);\nenv.mark = firstMark + 3;\noutput += "\\"></button>";\n;\n}\nenv.mark = firstMark + 4;\noutput += "</div>\\n";\nif(parentTemplate) {\nparentTemplate.rootRenderFunc(env, context, frame, runtime, cb);\n} else {\ncb(null, output);\n}\n;\n} finally {} }\nreturn {\nroot: root\n};\n'],
  ["8c1e5ac2fe3d82d87af7feb2828d67b11186589fc28dac2c4773f8398e454d25", 'function root(env, context, frame, runtime, cb) {\nvar lineno = 0;\nvar colno = 0;\nvar output = "";\ntry {\nruntime = env.runtime;\nvar parentTemplate = null;\nenv.mark = firstMark + 1;\nenv.getTemplate("layouts/page.njk", true, file, false, function(t_3,t_2) {\nif(t_3) { cb(t_3); return; }\nparentTemplate = t_2\nfor(var t_1 in parentTemplate.blocks) {\ncontext.addBlock(t_1, parentTemplate.blocks[t_1]);\n}\nenv.inherit(context, parentTemplate);\nvar t_4;\nt_4 = true;\nframe.set("wide", t_4, true);\nif(frame.topLevel) {\ncontext.setVariable("wide", t_4);\n}\nif(frame.topLevel) {\ncontext.addExport("wide", t_4);\n}\n(parentTemplate ? function(e, c, f, r, cb) { cb(""); } : context.getBlock("before_content"))(env, context, frame, runtime, function(t_6,t_5) {\nif(t_6) { cb(t_6); return; }\noutput += t_5;\nif(parentTemplate) {\nparentTemplate.rootRenderFunc(env, context, frame, runtime, cb);\n} else {\ncb(null, output);\n}\n})});\n} finally {} }\nfunction b_before_content(env, context, frame, runtime, cb) {\nvar lineno = 2;\nvar colno = 3;\nvar output = "";\ntry {\nruntime = env.runtime;\nvar frame = frame.push(true);\ncontext.getSuper(env, "before_content", b_before_content, frame, runtime, function(t_7,hole_0) {\nif(t_7) { cb(t_7); return; }\nhole_0 = runtime.markSafe(hole_0);\nenv.mark = firstMark + 4;\noutput += runtime.suppressValue(hole_0, env.opts.autoescape);\nenv.mark = firstMark + 4;\nif(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "page")),"cover")) {\nenv.mark = firstMark + 5;\noutput += "<img class=\\"zp-cover\\" src=\\"";\nenv.mark = firstMark + 5;\noutput += runtime.suppressValue(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "page")),"cover"), env.opts.autoescape);\nenv.mark = firstMark + 5;\noutput += "\\" alt=\\"";\nenv.mark = firstMark + 5;\noutput += runtime.suppressValue(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "page")),"cover_alt"), env.opts.autoescape);\nenv.mark = firstMark + 5;\noutput += "\\">";\n;\n}\nvar t_8;\nt_8 = runtime.contextOrFrameLookup(context, frame, "page");\nframe.set("post", t_8, true);\nif(frame.topLevel) {\ncontext.setVariable("post", t_8);\n}\nif(frame.topLevel) {\ncontext.addExport("post", t_8);\n}\nenv.mark = firstMark + 7;\noutput += env.include("partials/byline.njk", file, false, context, frame);\ncb(null, output);\n});\n} finally {} }\nreturn {\nb_before_content: b_before_content,\nroot: root\n};\n'],
  ["9981a03c3cd0eee7e53b61c17660706e251441f979bbe52a3e7c72444d9d046f", 'function root(env, context, frame, runtime, cb) {\nvar lineno = 0;\nvar colno = 0;\nvar output = "";\ntry {\nruntime = env.runtime;\nvar parentTemplate = null;\nenv.mark = firstMark + 1;\noutput += "<article class=\\"zp-post\\">\\n<div>\\n<h2><a href=\\"";\nenv.mark = firstMark + 3;\noutput += runtime.suppressValue(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "post")),"url"), env.opts.autoescape);\nenv.mark = firstMark + 3;\noutput += "\\">";\nenv.mark = firstMark + 3;\noutput += runtime.suppressValue(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "post")),"title"), env.opts.autoescape);\nenv.mark = firstMark + 3;\noutput += "</a></h2>\\n";\nif(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "post")),"excerpt")) {\nenv.mark = firstMark + 4;\noutput += "<p>";\nenv.mark = firstMark + 4;\noutput += runtime.suppressValue(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "post")),"excerpt"), env.opts.autoescape);\nenv.mark = firstMark + 4;\noutput += "</p>";\n;\n}\nenv.mark = firstMark + 5;\noutput += env.include("partials/byline.njk", file, false, context, frame);\nenv.mark = firstMark + 6;\noutput += "</div>\\n";\nif(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "post")),"cover")) {\nenv.mark = firstMark + 7;\noutput += "<img class=\\"zp-cover\\" src=\\"";\nenv.mark = firstMark + 7;\noutput += runtime.suppressValue(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "post")),"cover"), env.opts.autoescape);\nenv.mark = firstMark + 7;\noutput += "\\" alt=\\"";\nenv.mark = firstMark + 7;\noutput += runtime.suppressValue(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "post")),"cover_alt"), env.opts.autoescape);\nenv.mark = firstMark + 7;\noutput += "\\" loading=\\"lazy\\">";\n;\n}\nenv.mark = firstMark + 8;\noutput += "</article>\\n";\nif(parentTemplate) {\nparentTemplate.rootRenderFunc(env, context, frame, runtime, cb);\n} else {\ncb(null, output);\n}\n;\n} finally {} }\nreturn {\nroot: root\n};\n'],
  ["a3542f3af645de00f9cae7439774cb2b25f140012d67fd6e2d97ad4b6f903087", 'function root(env, context, frame, runtime, cb) {\nvar lineno = 0;\nvar colno = 0;\nvar output = "";\ntry {\nruntime = env.runtime;\nvar parentTemplate = null;\nenv.mark = firstMark + 1;\nenv.getTemplate("layouts/base.njk", true, file, false, function(t_3,t_2) {\nif(t_3) { cb(t_3); return; }\nparentTemplate = t_2\nfor(var t_1 in parentTemplate.blocks) {\ncontext.addBlock(t_1, parentTemplate.blocks[t_1]);\n}\nenv.inherit(context, parentTemplate);\nvar t_4;\nt_4 = true;\nframe.set("wide", t_4, true);\nif(frame.topLevel) {\ncontext.setVariable("wide", t_4);\n}\nif(frame.topLevel) {\ncontext.addExport("wide", t_4);\n}\n(parentTemplate ? function(e, c, f, r, cb) { cb(""); } : context.getBlock("before_content"))(env, context, frame, runtime, function(t_6,t_5) {\nif(t_6) { cb(t_6); return; }\noutput += t_5;\n(parentTemplate ? function(e, c, f, r, cb) { cb(""); } : context.getBlock("after_content"))(env, context, frame, runtime, function(t_8,t_7) {\nif(t_8) { cb(t_8); return; }\noutput += t_7;\nif(parentTemplate) {\nparentTemplate.rootRenderFunc(env, context, frame, runtime, cb);\n} else {\ncb(null, output);\n}\n})})});\n} finally {} }\nfunction b_before_content(env, context, frame, runtime, cb) {\nvar lineno = 2;\nvar colno = 3;\nvar output = "";\ntry {\nruntime = env.runtime;\nvar frame = frame.push(true);\nenv.mark = firstMark + 3;\noutput += "<p class=\\"zp-status\\">404</p>";\ncb(null, output);\n;\n} finally {} }\nfunction b_after_content(env, context, frame, runtime, cb) {\nvar lineno = 3;\nvar colno = 3;\nvar output = "";\ntry {\nruntime = env.runtime;\nvar frame = frame.push(true);\nif(!runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "page")),"html")) {\nenv.mark = firstMark + 5;\noutput += "<p class=\\"zp-lead\\">";\nenv.mark = firstMark + 5;\noutput += runtime.suppressValue(env.resume(firstMark + 5, (env.mark = firstMark + 5, (lineno = 4, colno = 45, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, "t"), "t", context, ["not_found.text"])))), env.opts.autoescape);\nenv.mark = firstMark + 5;\noutput += "</p>";\n;\n}\nenv.mark = firstMark + 6;\noutput += "<p class=\\"zp-actions\\"><a class=\\"zp-button\\" href=\\"";\nenv.mark = firstMark + 6;\noutput += runtime.suppressValue(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "site")),"home_url"), env.opts.autoescape);\nenv.mark = firstMark + 6;\noutput += "\\">";\nenv.mark = firstMark + 6;\noutput += runtime.suppressValue(env.resume(firstMark + 6, (env.mark = firstMark + 6, (lineno = 5, colno = 74, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, "t"), "t", context, ["not_found.home"])))), env.opts.autoescape);\nenv.mark = firstMark + 6;\noutput += "</a>\\n";\nif(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "theme")),"script") && runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "site")),"search")) {\nenv.mark = firstMark + 7;\noutput += "<button type=\\"button\\" class=\\"zp-button zp-search-open\\">";\nenv.mark = firstMark + 7;\noutput += runtime.suppressValue(env.resume(firstMark + 7, (env.mark = firstMark + 7, (lineno = 6, colno = 96, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, "t"), "t", context, ["search.label"])))), env.opts.autoescape);\nenv.mark = firstMark + 7;\noutput += "</button>";\n;\n}\nenv.mark = firstMark + 7;\noutput += "</p>\\n";\ncb(null, output);\n;\n} finally {} }\nreturn {\nb_before_content: b_before_content,\nb_after_content: b_after_content,\nroot: root\n};\n'],
  ["ac1a87950719bb21ef667033611d7c32229acb36892a6b29b3b57a7967b48fe7", 'function root(env, context, frame, runtime, cb) {\nvar lineno = 0;\nvar colno = 0;\nvar output = "";\ntry {\nruntime = env.runtime;\nvar parentTemplate = null;\nif(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "page")),"html")) {\nenv.mark = firstMark + 2;\noutput += "<div class=\\"zp-content";\nenv.mark = firstMark + 2;\noutput += runtime.suppressValue((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "page")),"has_banner_heading")?" zp-content--banner":""), env.opts.autoescape);\nenv.mark = firstMark + 2;\noutput += "\\"";\nif(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "page")),"language") != runtime.contextOrFrameLookup(context, frame, "language")) {\nenv.mark = firstMark + 2;\noutput += " lang=\\"";\nenv.mark = firstMark + 2;\noutput += runtime.suppressValue(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "page")),"language"), env.opts.autoescape);\nenv.mark = firstMark + 2;\noutput += "\\" dir=\\"";\nenv.mark = firstMark + 2;\noutput += runtime.suppressValue(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "page")),"direction"), env.opts.autoescape);\nenv.mark = firstMark + 2;\noutput += "\\"";\n;\n}\nif(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "page")),"searchable")) {\nenv.mark = firstMark + 2;\noutput += " data-pagefind-body";\n;\n}\nenv.mark = firstMark + 2;\noutput += ">";\nenv.mark = firstMark + 2;\noutput += runtime.suppressValue(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "page")),"html"), env.opts.autoescape);\nenv.mark = firstMark + 2;\noutput += "</div>\\n";\n;\n}\nelse {\nenv.mark = firstMark + 4;\noutput += "<h1>";\nenv.mark = firstMark + 4;\noutput += runtime.suppressValue(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "page")),"title"), env.opts.autoescape);\nenv.mark = firstMark + 4;\noutput += "</h1>\\n";\nif(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "page")),"excerpt") && runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "route")),"type") != "not_found") {\nenv.mark = firstMark + 5;\noutput += "<p class=\\"zp-lead\\">";\nenv.mark = firstMark + 5;\noutput += runtime.suppressValue(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "page")),"excerpt"), env.opts.autoescape);\nenv.mark = firstMark + 5;\noutput += "</p>";\n;\n}\n;\n}\nif(parentTemplate) {\nparentTemplate.rootRenderFunc(env, context, frame, runtime, cb);\n} else {\ncb(null, output);\n}\n;\n} finally {} }\nreturn {\nroot: root\n};\n'],
  ["ad388bcf5fc36487f6904973f736cf97e0f05d21bf1b4ec45aa639071aa31d56", 'function root(env, context, frame, runtime, cb) {\nvar lineno = 0;\nvar colno = 0;\nvar output = "";\ntry {\nruntime = env.runtime;\nvar parentTemplate = null;\nif(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "page")),"edit_url") || runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "page")),"markdown_url") || runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "page")),"updated_at")) {\nenv.mark = firstMark + 2;\noutput += "<div class=\\"zp-facts\\">\\n";\nif(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "page")),"edit_url")) {\nenv.mark = firstMark + 3;\noutput += "<a class=\\"zp-edit\\" href=\\"";\nenv.mark = firstMark + 3;\noutput += runtime.suppressValue(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "page")),"edit_url"), env.opts.autoescape);\nenv.mark = firstMark + 3;\noutput += "\\">";\nenv.mark = firstMark + 3;\noutput += runtime.suppressValue(env.resume(firstMark + 3, (env.mark = firstMark + 3, (lineno = 2, colno = 72, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, "t"), "t", context, ["page.edit"])))), env.opts.autoescape);\nenv.mark = firstMark + 3;\noutput += "</a>";\n;\n}\nif(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "page")),"markdown_url")) {\nenv.mark = firstMark + 4;\noutput += "<a class=\\"zp-source\\" href=\\"";\nenv.mark = firstMark + 4;\noutput += runtime.suppressValue(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "page")),"markdown_url"), env.opts.autoescape);\nenv.mark = firstMark + 4;\noutput += "\\">";\nenv.mark = firstMark + 4;\noutput += runtime.suppressValue(env.resume(firstMark + 4, (env.mark = firstMark + 4, (lineno = 3, colno = 82, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, "t"), "t", context, ["page.markdown"])))), env.opts.autoescape);\nenv.mark = firstMark + 4;\noutput += "</a>";\n;\n}\nif(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "page")),"updated_at")) {\nenv.mark = firstMark + 5;\noutput += "<time datetime=\\"";\nenv.mark = firstMark + 5;\noutput += runtime.suppressValue(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "page")),"updated_at_iso"), env.opts.autoescape);\nenv.mark = firstMark + 5;\noutput += "\\">";\nenv.mark = firstMark + 5;\noutput += runtime.suppressValue(env.resume(firstMark + 5, (env.mark = firstMark + 5, (lineno = 4, colno = 71, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, "t"), "t", context, ["page.updated",{"date": runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "page")),"updated_at")}])))), env.opts.autoescape);\nenv.mark = firstMark + 5;\noutput += "</time>";\n;\n}\nenv.mark = firstMark + 6;\noutput += "</div>\\n";\n;\n}\nif(parentTemplate) {\nparentTemplate.rootRenderFunc(env, context, frame, runtime, cb);\n} else {\ncb(null, output);\n}\n;\n} finally {} }\nreturn {\nroot: root\n};\n'],
  ["b20747e3ef4ff6ba928a2b7b3402d7e228992a64bfa1d2fbfe6234556b054c40", 'function root(env, context, frame, runtime, cb) {\nvar lineno = 0;\nvar colno = 0;\nvar output = "";\ntry {\nruntime = env.runtime;\nvar parentTemplate = null;\nenv.mark = firstMark + 1;\noutput += "\\n<button type=\\"button\\" class=\\"zp-search zp-search-open\\" data-module=\\"";\nenv.mark = firstMark + 2;\noutput += runtime.suppressValue(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "site")),"search_url"), env.opts.autoescape);\nenv.mark = firstMark + 2;\noutput += "\\" data-scope=\\"";\nenv.mark = firstMark + 2;\noutput += runtime.suppressValue(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "site")),"search_scope"), env.opts.autoescape);\nenv.mark = firstMark + 2;\noutput += "\\" data-close=\\"";\nenv.mark = firstMark + 2;\noutput += runtime.suppressValue(env.resume(firstMark + 2, (env.mark = firstMark + 2, (lineno = 1, colno = 144, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, "t"), "t", context, ["navigation.close"])))), env.opts.autoescape);\nenv.mark = firstMark + 2;\noutput += "\\" data-count=\\"";\nenv.mark = firstMark + 2;\noutput += runtime.suppressValue(env.resume(firstMark + 2, (env.mark = firstMark + 2, (lineno = 1, colno = 185, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, "t"), "t", context, ["search.count"])))), env.opts.autoescape);\nenv.mark = firstMark + 2;\noutput += "\\" data-none=\\"";\nenv.mark = firstMark + 2;\noutput += runtime.suppressValue(env.resume(firstMark + 2, (env.mark = firstMark + 2, (lineno = 1, colno = 221, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, "t"), "t", context, ["search.none"])))), env.opts.autoescape);\nenv.mark = firstMark + 2;\noutput += "\\" data-failed=\\"";\nenv.mark = firstMark + 2;\noutput += runtime.suppressValue(env.resume(firstMark + 2, (env.mark = firstMark + 2, (lineno = 1, colno = 258, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, "t"), "t", context, ["search.failed"])))), env.opts.autoescape);\nenv.mark = firstMark + 2;\noutput += "\\"><span>";\nenv.mark = firstMark + 2;\noutput += runtime.suppressValue(env.resume(firstMark + 2, (env.mark = firstMark + 2, (lineno = 1, colno = 290, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, "t"), "t", context, ["search.label"])))), env.opts.autoescape);\nenv.mark = firstMark + 2;\noutput += "</span></button>\\n";\nif(parentTemplate) {\nparentTemplate.rootRenderFunc(env, context, frame, runtime, cb);\n} else {\ncb(null, output);\n}\n;\n} finally {} }\nreturn {\nroot: root\n};\n'],
  ["b7403f4b46a245930feddf46f1e6f2a20b7b4e6fa7e60a0bc8236e488f0449e6", 'function root(env, context, frame, runtime, cb) {\nvar lineno = 0;\nvar colno = 0;\nvar output = "";\ntry {\nruntime = env.runtime;\nvar parentTemplate = null;\nenv.mark = firstMark + 1;\nenv.getTemplate("layouts/base.njk", true, file, false, function(t_3,t_2) {\nif(t_3) { cb(t_3); return; }\nparentTemplate = t_2\nfor(var t_1 in parentTemplate.blocks) {\ncontext.addBlock(t_1, parentTemplate.blocks[t_1]);\n}\nenv.inherit(context, parentTemplate);\nvar t_4;\nt_4 = true;\nframe.set("wide", t_4, true);\nif(frame.topLevel) {\ncontext.setVariable("wide", t_4);\n}\nif(frame.topLevel) {\ncontext.addExport("wide", t_4);\n}\n(parentTemplate ? function(e, c, f, r, cb) { cb(""); } : context.getBlock("before_content"))(env, context, frame, runtime, function(t_6,t_5) {\nif(t_6) { cb(t_6); return; }\noutput += t_5;\n(parentTemplate ? function(e, c, f, r, cb) { cb(""); } : context.getBlock("after_content"))(env, context, frame, runtime, function(t_8,t_7) {\nif(t_8) { cb(t_8); return; }\noutput += t_7;\nif(parentTemplate) {\nparentTemplate.rootRenderFunc(env, context, frame, runtime, cb);\n} else {\ncb(null, output);\n}\n})})});\n} finally {} }\nfunction b_before_content(env, context, frame, runtime, cb) {\nvar lineno = 2;\nvar colno = 3;\nvar output = "";\ntry {\nruntime = env.runtime;\nvar frame = frame.push(true);\nenv.mark = firstMark + 3;\noutput += env.include("partials/page-top.njk", file, false, context, frame);\ncb(null, output);\n;\n} finally {} }\nfunction b_after_content(env, context, frame, runtime, cb) {\nvar lineno = 3;\nvar colno = 3;\nvar output = "";\ntry {\nruntime = env.runtime;\nvar frame = frame.push(true);\nenv.mark = firstMark + 5;\noutput += env.include("partials/blog-links.njk", file, false, context, frame);\nframe = frame.push();\nvar t_11 = runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "posts")),"items");\nif(t_11) {t_11 = runtime.fromIterator(t_11);\nvar t_10 = t_11.length;\nfor(var t_9=0; t_9 < t_11.length; t_9++) {\nvar t_12 = t_11[t_9];\nframe.set("post", t_12);\nframe.set("loop", { index: t_9 + 1, index0: t_9, revindex: t_10 - t_9, revindex0: t_10 - t_9 - 1, first: t_9 === 0, last: t_9 === t_10 - 1, length: t_10 });\nenv.mark = firstMark + 6;\noutput += env.include("partials/post-card.njk", file, false, context, frame);\n;\n}\n}\nframe = frame.pop();\nif(runtime.contextOrFrameLookup(context, frame, "pagination")) {\nenv.mark = firstMark + 7;\noutput += env.include("partials/pagination.njk", file, false, context, frame);\n;\n}\ncb(null, output);\n;\n} finally {} }\nreturn {\nb_before_content: b_before_content,\nb_after_content: b_after_content,\nroot: root\n};\n'],
  ["b779d1f0907753abd5a50aaa5932f769a4b8fa9729993b7d0ad761969983378f", 'function root(env, context, frame, runtime, cb) {\nvar lineno = 0;\nvar colno = 0;\nvar output = "";\ntry {\nruntime = env.runtime;\nvar parentTemplate = null;\nenv.mark = firstMark + 1;\noutput += "<nav class=\\"zp-breadcrumbs\\" aria-label=\\"";\nenv.mark = firstMark + 1;\noutput += runtime.suppressValue(env.resume(firstMark + 1, (env.mark = firstMark + 1, (lineno = 0, colno = 44, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, "t"), "t", context, ["navigation.breadcrumbs"])))), env.opts.autoescape);\nenv.mark = firstMark + 1;\noutput += "\\"><ol><li><a href=\\"";\nenv.mark = firstMark + 1;\noutput += runtime.suppressValue(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "site")),"home_url"), env.opts.autoescape);\nenv.mark = firstMark + 1;\noutput += "\\">";\nenv.mark = firstMark + 1;\noutput += runtime.suppressValue(env.resume(firstMark + 1, (env.mark = firstMark + 1, (lineno = 0, colno = 117, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, "t"), "t", context, ["title.home"])))), env.opts.autoescape);\nenv.mark = firstMark + 1;\noutput += "</a></li>";\nframe = frame.push();\nvar t_3 = runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "page")),"breadcrumbs");\nif(t_3) {t_3 = runtime.fromIterator(t_3);\nvar t_2 = t_3.length;\nfor(var t_1=0; t_1 < t_3.length; t_1++) {\nvar t_4 = t_3[t_1];\nframe.set("crumb", t_4);\nframe.set("loop", { index: t_1 + 1, index0: t_1, revindex: t_2 - t_1, revindex0: t_2 - t_1 - 1, first: t_1 === 0, last: t_1 === t_2 - 1, length: t_2 });\nenv.mark = firstMark + 3;\noutput += "<li>";\nif(runtime.memberLookup((t_4),"url")) {\nenv.mark = firstMark + 3;\noutput += "<a href=\\"";\nenv.mark = firstMark + 3;\noutput += runtime.suppressValue(runtime.memberLookup((t_4),"url"), env.opts.autoescape);\nenv.mark = firstMark + 3;\noutput += "\\">";\nenv.mark = firstMark + 3;\noutput += runtime.suppressValue(runtime.memberLookup((t_4),"title"), env.opts.autoescape);\nenv.mark = firstMark + 3;\noutput += "</a>";\n;\n}\nelse {\nenv.mark = firstMark + 3;\noutput += runtime.suppressValue(runtime.memberLookup((t_4),"title"), env.opts.autoescape);\n;\n}\nenv.mark = firstMark + 3;\noutput += "</li>";\n;\n}\n}\nframe = frame.pop();\nenv.mark = firstMark + 4;\noutput += "</ol></nav>\\n";\nif(parentTemplate) {\nparentTemplate.rootRenderFunc(env, context, frame, runtime, cb);\n} else {\ncb(null, output);\n}\n;\n} finally {} }\nreturn {\nroot: root\n};\n'],
  ["bfe829acde417c46bd77fb1a5f9b939c9a90af1fa8209f2bf46cf0313c52a990", 'function root(env, context, frame, runtime, cb) {\nvar lineno = 0;\nvar colno = 0;\nvar output = "";\ntry {\nruntime = env.runtime;\nvar parentTemplate = null;\nenv.mark = firstMark + 1;\noutput += "<meta charset=\\"utf-8\\">\\n<meta name=\\"viewport\\" content=\\"width=device-width,initial-scale=1\\">\\n<title>";\nenv.mark = firstMark + 3;\noutput += runtime.suppressValue(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "meta")),"title"), env.opts.autoescape);\nenv.mark = firstMark + 3;\noutput += "</title>\\n";\nenv.mark = firstMark + 4;\noutput += runtime.suppressValue(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "meta")),"head_tags"), env.opts.autoescape);\nenv.mark = firstMark + 4;\noutput += "\\n";\nenv.mark = firstMark + 5;\noutput += "\\n";\nif(!env.resume(firstMark + 6, (env.mark = firstMark + 6, runtime.inOperator("rel=\\"icon\\"",runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "meta")),"head_tags") + "" + "")))) {\nenv.mark = firstMark + 6;\noutput += "<link rel=\\"icon\\" href=\\"data:,\\">";\n;\n}\nif(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "site")),"accent")) {\nenv.mark = firstMark + 7;\noutput += "<style>:root{--zp-accent-light:";\nenv.mark = firstMark + 7;\noutput += runtime.suppressValue(runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "site")),"accent")),"light"), env.opts.autoescape);\nenv.mark = firstMark + 7;\noutput += ";--zp-accent-dark:";\nenv.mark = firstMark + 7;\noutput += runtime.suppressValue(runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "site")),"accent")),"dark"), env.opts.autoescape);\nenv.mark = firstMark + 7;\noutput += "}</style>";\n;\n}\nif(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "theme")),"script")) {\nenv.mark = firstMark + 8;\noutput += env.include("partials/scripts.njk", file, false, context, frame);\n;\n}\nframe = frame.push();\nvar t_3 = runtime.contextOrFrameLookup(context, frame, "stylesheets");\nif(t_3) {t_3 = runtime.fromIterator(t_3);\nvar t_2 = t_3.length;\nfor(var t_1=0; t_1 < t_3.length; t_1++) {\nvar t_4 = t_3[t_1];\nframe.set("href", t_4);\nframe.set("loop", { index: t_1 + 1, index0: t_1, revindex: t_2 - t_1, revindex0: t_2 - t_1 - 1, first: t_1 === 0, last: t_1 === t_2 - 1, length: t_2 });\nenv.mark = firstMark + 10;\noutput += "<link rel=\\"stylesheet\\" href=\\"";\nenv.mark = firstMark + 10;\noutput += runtime.suppressValue(t_4, env.opts.autoescape);\nenv.mark = firstMark + 10;\noutput += "\\">\\n";\n;\n}\n}\nframe = frame.pop();\nif(parentTemplate) {\nparentTemplate.rootRenderFunc(env, context, frame, runtime, cb);\n} else {\ncb(null, output);\n}\n;\n} finally {} }\nreturn {\nroot: root\n};\n'],
  ["d642c3ae38109d0c0b5e402aecb7af7b20ac76bd5bf2edb75594d92b457f8a8a", 'function root(env, context, frame, runtime, cb) {\nvar lineno = 0;\nvar colno = 0;\nvar output = "";\ntry {\nruntime = env.runtime;\nvar parentTemplate = null;\nvar macro_t_1 = runtime.makeMacro(\n["kind", "label", "choices"], \n[], \nfunction (l_kind, l_label, l_choices, kwargs) {\nvar callerFrame = frame;\nframe = new runtime.Frame();\nkwargs = kwargs || {};\nif (Object.prototype.hasOwnProperty.call(kwargs, "caller")) {\nframe.set("caller", kwargs.caller); }\nframe.set("kind", l_kind);\nframe.set("label", l_label);\nframe.set("choices", l_choices);\nvar t_2 = "";var t_3;\nt_3 = env.resume(firstMark + 2, (env.mark = firstMark + 2, env.getFilter("first").call(context, env.resume(firstMark + 2, (env.mark = firstMark + 2, env.getFilter("selectattr").call(context, l_choices,"current"))))));\nframe.set("chosen", t_3, true);\nif(frame.topLevel) {\ncontext.setVariable("chosen", t_3);\n}\nif(frame.topLevel) {\ncontext.addExport("chosen", t_3);\n}\nenv.mark = firstMark + 3;\nt_2 += "<details class=\\"zp-dropdown zp-";\nenv.mark = firstMark + 3;\nt_2 += runtime.suppressValue(l_kind, env.opts.autoescape);\nenv.mark = firstMark + 3;\nt_2 += "\\"><summary";\nif(runtime.contextOrFrameLookup(context, frame, "chosen")) {\nenv.mark = firstMark + 3;\nt_2 += " aria-label=\\"";\nenv.mark = firstMark + 3;\nt_2 += runtime.suppressValue(l_label, env.opts.autoescape);\nenv.mark = firstMark + 3;\nt_2 += ": ";\nenv.mark = firstMark + 3;\nt_2 += runtime.suppressValue(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "chosen")),"title"), env.opts.autoescape);\nenv.mark = firstMark + 3;\nt_2 += "\\"";\n;\n}\nenv.mark = firstMark + 3;\nt_2 += ">";\nenv.mark = firstMark + 3;\nt_2 += runtime.suppressValue((runtime.contextOrFrameLookup(context, frame, "chosen")?runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "chosen")),"title"):l_label), env.opts.autoescape);\nenv.mark = firstMark + 3;\nt_2 += "</summary><ul>";\nframe = frame.push();\nvar t_6 = l_choices;\nif(t_6) {t_6 = runtime.fromIterator(t_6);\nvar t_5 = t_6.length;\nfor(var t_4=0; t_4 < t_6.length; t_4++) {\nvar t_7 = t_6[t_4];\nframe.set("choice", t_7);\nframe.set("loop", { index: t_4 + 1, index0: t_4, revindex: t_5 - t_4, revindex0: t_5 - t_4 - 1, first: t_4 === 0, last: t_4 === t_5 - 1, length: t_5 });\nenv.mark = firstMark + 5;\nt_2 += "<li><a href=\\"";\nenv.mark = firstMark + 5;\nt_2 += runtime.suppressValue(runtime.memberLookup((t_7),"url"), env.opts.autoescape);\nenv.mark = firstMark + 5;\nt_2 += "\\"";\nif(runtime.memberLookup((t_7),"language")) {\nenv.mark = firstMark + 5;\nt_2 += " lang=\\"";\nenv.mark = firstMark + 5;\nt_2 += runtime.suppressValue(runtime.memberLookup((t_7),"language"), env.opts.autoescape);\nenv.mark = firstMark + 5;\nt_2 += "\\"";\n;\n}\nif(runtime.memberLookup((t_7),"current")) {\nenv.mark = firstMark + 5;\nt_2 += " aria-current=\\"true\\"";\n;\n}\nenv.mark = firstMark + 5;\nt_2 += ">";\nenv.mark = firstMark + 5;\nt_2 += runtime.suppressValue(runtime.memberLookup((t_7),"title"), env.opts.autoescape);\nenv.mark = firstMark + 5;\nt_2 += "</a></li>";\n;\n}\n}\nframe = frame.pop();\nenv.mark = firstMark + 6;\nt_2 += "</ul></details>\\n";\n;\nframe = callerFrame;\nreturn new runtime.SafeString(t_2);\n});\ncontext.addExport("switcher");\ncontext.setVariable("switcher", macro_t_1);\nif(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "books")),"length")) {\nenv.mark = firstMark + 8;\noutput += runtime.suppressValue(env.resume(firstMark + 8, (env.mark = firstMark + 8, (lineno = 7, colno = 32, runtime.callWrap(macro_t_1, "switcher", context, ["books",env.resume(firstMark + 8, (env.mark = firstMark + 8, (lineno = 7, colno = 43, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, "t"), "t", context, ["switcher.books"])))),runtime.contextOrFrameLookup(context, frame, "books")])))), env.opts.autoescape);\n;\n}\nif(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "versions")),"length") > 1) {\nenv.mark = firstMark + 9;\noutput += runtime.suppressValue(env.resume(firstMark + 9, (env.mark = firstMark + 9, (lineno = 8, colno = 39, runtime.callWrap(macro_t_1, "switcher", context, ["versions",env.resume(firstMark + 9, (env.mark = firstMark + 9, (lineno = 8, colno = 53, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, "t"), "t", context, ["switcher.version"])))),runtime.contextOrFrameLookup(context, frame, "versions")])))), env.opts.autoescape);\n;\n}\nif(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "locales")),"length") > 1) {\nenv.mark = firstMark + 10;\noutput += runtime.suppressValue(env.resume(firstMark + 10, (env.mark = firstMark + 10, (lineno = 9, colno = 38, runtime.callWrap(macro_t_1, "switcher", context, ["locales",env.resume(firstMark + 10, (env.mark = firstMark + 10, (lineno = 9, colno = 51, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, "t"), "t", context, ["switcher.language"])))),runtime.contextOrFrameLookup(context, frame, "locales")])))), env.opts.autoescape);\n;\n}\nif(parentTemplate) {\nparentTemplate.rootRenderFunc(env, context, frame, runtime, cb);\n} else {\ncb(null, output);\n}\n;\n} finally {} }\nreturn {\nroot: root\n};\n'],
  ["d9cfa5afc43c6f1149cf80affa2cdae7a85ea556849a1b8c3b358b97be4e18ca", 'function root(env, context, frame, runtime, cb) {\nvar lineno = 0;\nvar colno = 0;\nvar output = "";\ntry {\nruntime = env.runtime;\nvar parentTemplate = null;\nenv.mark = firstMark + 1;\noutput += "<ul class=\\"zp-listing zp-features\\">\\n";\nframe = frame.push();\nvar t_3 = runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "page")),"features");\nif(t_3) {t_3 = runtime.fromIterator(t_3);\nvar t_2 = t_3.length;\nfor(var t_1=0; t_1 < t_3.length; t_1++) {\nvar t_4 = t_3[t_1];\nframe.set("feature", t_4);\nframe.set("loop", { index: t_1 + 1, index0: t_1, revindex: t_2 - t_1, revindex0: t_2 - t_1 - 1, first: t_1 === 0, last: t_1 === t_2 - 1, length: t_2 });\nenv.mark = firstMark + 3;\noutput += "<li>";\nif(runtime.memberLookup((t_4),"url")) {\nenv.mark = firstMark + 3;\noutput += "<a href=\\"";\nenv.mark = firstMark + 3;\noutput += runtime.suppressValue(runtime.memberLookup((t_4),"url"), env.opts.autoescape);\nenv.mark = firstMark + 3;\noutput += "\\">";\nenv.mark = firstMark + 3;\noutput += runtime.suppressValue(runtime.memberLookup((t_4),"title"), env.opts.autoescape);\nenv.mark = firstMark + 3;\noutput += "</a>";\n;\n}\nelse {\nenv.mark = firstMark + 3;\noutput += "<strong>";\nenv.mark = firstMark + 3;\noutput += runtime.suppressValue(runtime.memberLookup((t_4),"title"), env.opts.autoescape);\nenv.mark = firstMark + 3;\noutput += "</strong>";\n;\n}\nenv.mark = firstMark + 3;\noutput += "<p>";\nenv.mark = firstMark + 3;\noutput += runtime.suppressValue(runtime.memberLookup((t_4),"details"), env.opts.autoescape);\nenv.mark = firstMark + 3;\noutput += "</p></li>\\n";\n;\n}\n}\nframe = frame.pop();\nenv.mark = firstMark + 5;\noutput += "</ul>\\n";\nif(parentTemplate) {\nparentTemplate.rootRenderFunc(env, context, frame, runtime, cb);\n} else {\ncb(null, output);\n}\n;\n} finally {} }\nreturn {\nroot: root\n};\n'],
  ["e8d318b0cea659468306ed898b3ae9e8189211069d9dda5702413dff1aaf293a", `function root(env, context, frame, runtime, cb) {
var lineno = 0;
var colno = 0;
var output = "";
try {
runtime = env.runtime;
var parentTemplate = null;
env.mark = firstMark + 1;
output += "\\n<script>{let d=document.documentElement.dataset;d.theme='system';try{d.theme=localStorage['zp-theme']||'system'}catch{}}</script>\\n<script type=\\"module\\" id=\\"zp-script\\" src=\\"";
env.mark = firstMark + 3;
output += runtime.suppressValue(env.resume(firstMark + 3, (env.mark = firstMark + 3, (lineno = 2, colno = 50, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, "asset"), "asset", context, ["theme.js"])))), env.opts.autoescape);
env.mark = firstMark + 3;
output += "\\" data-copy=\\"";
env.mark = firstMark + 3;
output += runtime.suppressValue(env.resume(firstMark + 3, (env.mark = firstMark + 3, (lineno = 2, colno = 82, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, "t"), "t", context, ["copy.code"])))), env.opts.autoescape);
env.mark = firstMark + 3;
output += "\\" data-copied=\\"";
env.mark = firstMark + 3;
output += runtime.suppressValue(env.resume(firstMark + 3, (env.mark = firstMark + 3, (lineno = 2, colno = 117, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, "t"), "t", context, ["copy.done"])))), env.opts.autoescape);
env.mark = firstMark + 3;
output += "\\" data-copy-failed=\\"";
env.mark = firstMark + 3;
output += runtime.suppressValue(env.resume(firstMark + 3, (env.mark = firstMark + 3, (lineno = 2, colno = 157, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, "t"), "t", context, ["copy.failed"])))), env.opts.autoescape);
env.mark = firstMark + 3;
output += "\\"></script>\\n";
if(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "page")),"diagram_script")) {
env.mark = firstMark + 4;
output += "<script type=\\"module\\" src=\\"";
env.mark = firstMark + 4;
output += runtime.suppressValue(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "page")),"diagram_script"), env.opts.autoescape);
env.mark = firstMark + 4;
output += "\\"></script>";
;
}
if(parentTemplate) {
parentTemplate.rootRenderFunc(env, context, frame, runtime, cb);
} else {
cb(null, output);
}
;
} finally {} }
return {
root: root
};
`],
  ["ea43dcea5f89173a47642463a887407265d6050cca765b7c0416cb0ee4cc5476", 'function root(env, context, frame, runtime, cb) {\nvar lineno = 0;\nvar colno = 0;\nvar output = "";\ntry {\nruntime = env.runtime;\nvar parentTemplate = null;\nenv.mark = firstMark + 1;\noutput += "<header class=\\"zp-header\\">\\n<a class=\\"zp-skip\\" href=\\"#zp-main\\">";\nenv.mark = firstMark + 2;\noutput += runtime.suppressValue(env.resume(firstMark + 2, (env.mark = firstMark + 2, (lineno = 1, colno = 39, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, "t"), "t", context, ["navigation.skip"])))), env.opts.autoescape);\nenv.mark = firstMark + 2;\noutput += "</a>\\n";\nif(runtime.contextOrFrameLookup(context, frame, "has_sidebar")) {\nenv.mark = firstMark + 3;\noutput += "<button type=\\"button\\" class=\\"zp-icon zp-sidebar-open\\" popovertarget=\\"zp-sidebar\\" aria-label=\\"";\nenv.mark = firstMark + 3;\noutput += runtime.suppressValue(env.resume(firstMark + 3, (env.mark = firstMark + 3, (lineno = 2, colno = 117, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, "t"), "t", context, ["navigation.sidebar"])))), env.opts.autoescape);\nenv.mark = firstMark + 3;\noutput += "\\"></button>";\n;\n}\nenv.mark = firstMark + 4;\noutput += env.include("partials/brand.njk", file, false, context, frame);\nif(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "theme")),"script") && runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "site")),"search")) {\nenv.mark = firstMark + 5;\noutput += env.include("partials/search.njk", file, false, context, frame);\n;\n}\nif(runtime.contextOrFrameLookup(context, frame, "has_outline")) {\nenv.mark = firstMark + 6;\noutput += "<button type=\\"button\\" class=\\"zp-icon zp-toc-open\\" popovertarget=\\"zp-toc\\" aria-label=\\"";\nenv.mark = firstMark + 6;\noutput += runtime.suppressValue(env.resume(firstMark + 6, (env.mark = firstMark + 6, (lineno = 5, colno = 109, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, "t"), "t", context, ["navigation.outline"])))), env.opts.autoescape);\nenv.mark = firstMark + 6;\noutput += "\\"></button>";\n;\n}\nenv.mark = firstMark + 7;\noutput += "<button type=\\"button\\" class=\\"zp-icon zp-menu-open\\" popovertarget=\\"zp-menu\\" aria-label=\\"";\nenv.mark = firstMark + 7;\noutput += runtime.suppressValue(env.resume(firstMark + 7, (env.mark = firstMark + 7, (lineno = 6, colno = 91, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, "t"), "t", context, ["navigation.menu"])))), env.opts.autoescape);\nenv.mark = firstMark + 7;\noutput += "\\"></button>\\n<nav class=\\"zp-menu\\" id=\\"zp-menu\\" popover aria-label=\\"";\nenv.mark = firstMark + 8;\noutput += runtime.suppressValue(env.resume(firstMark + 8, (env.mark = firstMark + 8, (lineno = 7, colno = 58, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, "t"), "t", context, ["navigation.menu"])))), env.opts.autoescape);\nenv.mark = firstMark + 8;\noutput += "\\">\\n";\nenv.mark = firstMark + 9;\noutput += env.include("partials/menu.njk", file, false, context, frame);\nif(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "books")),"length") || runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "versions")),"length") > 1 || runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "locales")),"length") > 1) {\nenv.mark = firstMark + 10;\noutput += env.include("partials/switchers.njk", file, false, context, frame);\n;\n}\nenv.mark = firstMark + 11;\noutput += env.include("partials/tools.njk", file, false, context, frame);\nenv.mark = firstMark + 12;\noutput += "</nav>\\n</header>\\n";\nif(parentTemplate) {\nparentTemplate.rootRenderFunc(env, context, frame, runtime, cb);\n} else {\ncb(null, output);\n}\n;\n} finally {} }\nreturn {\nroot: root\n};\n'],
  ["ea4b8d97b52435bf4f375d81aaaba78439b65abc610ebc089c1eddb1e406dcee", 'function root(env, context, frame, runtime, cb) {\nvar lineno = 0;\nvar colno = 0;\nvar output = "";\ntry {\nruntime = env.runtime;\nvar parentTemplate = null;\nenv.mark = firstMark + 1;\noutput += "<ul class=\\"zp-listing\\">\\n";\nframe = frame.push();\nvar t_3 = runtime.contextOrFrameLookup(context, frame, "listing");\nif(t_3) {t_3 = runtime.fromIterator(t_3);\nvar t_2 = t_3.length;\nfor(var t_1=0; t_1 < t_3.length; t_1++) {\nvar t_4 = t_3[t_1];\nframe.set("entry", t_4);\nframe.set("loop", { index: t_1 + 1, index0: t_1, revindex: t_2 - t_1, revindex0: t_2 - t_1 - 1, first: t_1 === 0, last: t_1 === t_2 - 1, length: t_2 });\nenv.mark = firstMark + 3;\noutput += "<li";\nif(runtime.memberLookup((t_4),"count")) {\nenv.mark = firstMark + 3;\noutput += " class=\\"zp-group\\"";\n;\n}\nenv.mark = firstMark + 3;\noutput += ">";\nif(runtime.memberLookup((t_4),"url")) {\nenv.mark = firstMark + 3;\noutput += "<a href=\\"";\nenv.mark = firstMark + 3;\noutput += runtime.suppressValue(runtime.memberLookup((t_4),"url"), env.opts.autoescape);\nenv.mark = firstMark + 3;\noutput += "\\">";\nenv.mark = firstMark + 3;\noutput += runtime.suppressValue(runtime.memberLookup((t_4),"title"), env.opts.autoescape);\nenv.mark = firstMark + 3;\noutput += "</a>";\n;\n}\nelse {\nenv.mark = firstMark + 3;\noutput += "<strong>";\nenv.mark = firstMark + 3;\noutput += runtime.suppressValue(runtime.memberLookup((t_4),"title"), env.opts.autoescape);\nenv.mark = firstMark + 3;\noutput += "</strong>";\n;\n}\nif(runtime.memberLookup((t_4),"excerpt")) {\nenv.mark = firstMark + 3;\noutput += "<p>";\nenv.mark = firstMark + 3;\noutput += runtime.suppressValue(runtime.memberLookup((t_4),"excerpt"), env.opts.autoescape);\nenv.mark = firstMark + 3;\noutput += "</p>";\n;\n}\nif(runtime.memberLookup((t_4),"count")) {\nenv.mark = firstMark + 3;\noutput += "<small>";\nenv.mark = firstMark + 3;\noutput += runtime.suppressValue(env.resume(firstMark + 3, (env.mark = firstMark + 3, (lineno = 2, colno = 262, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, "t"), "t", context, ["listing.count",{"count": runtime.memberLookup((t_4),"count")}])))), env.opts.autoescape);\nenv.mark = firstMark + 3;\noutput += "</small>";\n;\n}\nenv.mark = firstMark + 3;\noutput += "</li>\\n";\n;\n}\n}\nframe = frame.pop();\nenv.mark = firstMark + 5;\noutput += "</ul>\\n";\nif(parentTemplate) {\nparentTemplate.rootRenderFunc(env, context, frame, runtime, cb);\n} else {\ncb(null, output);\n}\n;\n} finally {} }\nreturn {\nroot: root\n};\n'],
  ["eb2268b0adb307c06467f259877278363e4391666ccf20fb447b11cb69d2929b", 'function root(env, context, frame, runtime, cb) {\nvar lineno = 0;\nvar colno = 0;\nvar output = "";\ntry {\nruntime = env.runtime;\nvar parentTemplate = null;\nenv.mark = firstMark + 1;\noutput += "<p class=\\"zp-chips\\">";\nif(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "author")),"website")) {\nenv.mark = firstMark + 2;\noutput += "<a href=\\"";\nenv.mark = firstMark + 2;\noutput += runtime.suppressValue(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "author")),"website"), env.opts.autoescape);\nenv.mark = firstMark + 2;\noutput += "\\">";\nenv.mark = firstMark + 2;\noutput += runtime.suppressValue(env.resume(firstMark + 2, (env.mark = firstMark + 2, (lineno = 1, colno = 59, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, "t"), "t", context, ["blog.website"])))), env.opts.autoescape);\nenv.mark = firstMark + 2;\noutput += "</a> ";\n;\n}\nframe = frame.push();\nvar t_3 = runtime.contextOrFrameLookup(context, frame, "blogs");\nif(t_3) {t_3 = runtime.fromIterator(t_3);\nvar t_2 = t_3.length;\nfor(var t_1=0; t_1 < t_3.length; t_1++) {\nvar t_4 = t_3[t_1];\nframe.set("blog", t_4);\nframe.set("loop", { index: t_1 + 1, index0: t_1, revindex: t_2 - t_1, revindex0: t_2 - t_1 - 1, first: t_1 === 0, last: t_1 === t_2 - 1, length: t_2 });\nif(runtime.memberLookup((t_4),"current") || runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "blogs")),"length") == 1) {\nif(!runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "route")),"is_post_index")) {\nenv.mark = firstMark + 5;\noutput += "<a href=\\"";\nenv.mark = firstMark + 5;\noutput += runtime.suppressValue(runtime.memberLookup((t_4),"url"), env.opts.autoescape);\nenv.mark = firstMark + 5;\noutput += "\\">";\nenv.mark = firstMark + 5;\noutput += runtime.suppressValue(env.resume(firstMark + 5, (env.mark = firstMark + 5, (lineno = 4, colno = 62, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, "t"), "t", context, ["blog.all"])))), env.opts.autoescape);\nenv.mark = firstMark + 5;\noutput += "</a> ";\n;\n}\nif(runtime.memberLookup((t_4),"archive_url") && !runtime.contextOrFrameLookup(context, frame, "archive")) {\nenv.mark = firstMark + 6;\noutput += "<a href=\\"";\nenv.mark = firstMark + 6;\noutput += runtime.suppressValue(runtime.memberLookup((t_4),"archive_url"), env.opts.autoescape);\nenv.mark = firstMark + 6;\noutput += "\\">";\nenv.mark = firstMark + 6;\noutput += runtime.suppressValue(env.resume(firstMark + 6, (env.mark = firstMark + 6, (lineno = 5, colno = 79, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, "t"), "t", context, ["title.archive"])))), env.opts.autoescape);\nenv.mark = firstMark + 6;\noutput += "</a> ";\n;\n}\n;\n}\n;\n}\n}\nframe = frame.pop();\nif(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "site")),"feed_url")) {\nenv.mark = firstMark + 9;\noutput += "<a class=\\"zp-feed\\" href=\\"";\nenv.mark = firstMark + 9;\noutput += runtime.suppressValue(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "site")),"feed_url"), env.opts.autoescape);\nenv.mark = firstMark + 9;\noutput += "\\">";\nenv.mark = firstMark + 9;\noutput += runtime.suppressValue(env.resume(firstMark + 9, (env.mark = firstMark + 9, (lineno = 8, colno = 73, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, "t"), "t", context, ["blog.feed"])))), env.opts.autoescape);\nenv.mark = firstMark + 9;\noutput += "</a>";\n;\n}\nenv.mark = firstMark + 10;\noutput += "</p>\\n";\nif(parentTemplate) {\nparentTemplate.rootRenderFunc(env, context, frame, runtime, cb);\n} else {\ncb(null, output);\n}\n;\n} finally {} }\nreturn {\nroot: root\n};\n'],
  ["f81ed13ac55933c861eaed6b4de938642a62532d769eac565df507bb59803489", 'function root(env, context, frame, runtime, cb) {\nvar lineno = 0;\nvar colno = 0;\nvar output = "";\ntry {\nruntime = env.runtime;\nvar parentTemplate = null;\nenv.mark = firstMark + 1;\nenv.getTemplate("layouts/base.njk", true, file, false, function(t_3,t_2) {\nif(t_3) { cb(t_3); return; }\nparentTemplate = t_2\nfor(var t_1 in parentTemplate.blocks) {\ncontext.addBlock(t_1, parentTemplate.blocks[t_1]);\n}\nenv.inherit(context, parentTemplate);\nvar t_4;\nt_4 = runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "route")),"type") == "taxonomy";\nframe.set("wide", t_4, true);\nif(frame.topLevel) {\ncontext.setVariable("wide", t_4);\n}\nif(frame.topLevel) {\ncontext.addExport("wide", t_4);\n}\n(parentTemplate ? function(e, c, f, r, cb) { cb(""); } : context.getBlock("before_content"))(env, context, frame, runtime, function(t_6,t_5) {\nif(t_6) { cb(t_6); return; }\noutput += t_5;\n(parentTemplate ? function(e, c, f, r, cb) { cb(""); } : context.getBlock("after_content"))(env, context, frame, runtime, function(t_8,t_7) {\nif(t_8) { cb(t_8); return; }\noutput += t_7;\nif(parentTemplate) {\nparentTemplate.rootRenderFunc(env, context, frame, runtime, cb);\n} else {\ncb(null, output);\n}\n})})});\n} finally {} }\nfunction b_before_content(env, context, frame, runtime, cb) {\nvar lineno = 2;\nvar colno = 3;\nvar output = "";\ntry {\nruntime = env.runtime;\nvar frame = frame.push(true);\nenv.mark = firstMark + 3;\noutput += env.include("partials/page-top.njk", file, false, context, frame);\ncb(null, output);\n;\n} finally {} }\nfunction b_after_content(env, context, frame, runtime, cb) {\nvar lineno = 3;\nvar colno = 3;\nvar output = "";\ntry {\nruntime = env.runtime;\nvar frame = frame.push(true);\nif(runtime.contextOrFrameLookup(context, frame, "wide")) {\nenv.mark = firstMark + 5;\noutput += env.include("partials/blog-links.njk", file, false, context, frame);\n;\n}\nenv.mark = firstMark + 6;\noutput += env.include("partials/listing.njk", file, false, context, frame);\nif(runtime.contextOrFrameLookup(context, frame, "pagination")) {\nenv.mark = firstMark + 7;\noutput += env.include("partials/pagination.njk", file, false, context, frame);\n;\n}\nelse {\nenv.mark = firstMark + 7;\noutput += env.include("partials/pager.njk", file, false, context, frame);\n;\n}\ncb(null, output);\n;\n} finally {} }\nreturn {\nb_before_content: b_before_content,\nb_after_content: b_after_content,\nroot: root\n};\n'],
  ["fe177cebe4249356aeb18f575b66cb275e8a9c3ceade6a2e7b68fb9e396bb38c", 'function root(env, context, frame, runtime, cb) {\nvar lineno = 0;\nvar colno = 0;\nvar output = "";\ntry {\nruntime = env.runtime;\nvar parentTemplate = null;\nenv.mark = firstMark + 1;\noutput += "<div class=\\"zp-page-top\\">\\n";\nenv.mark = firstMark + 2;\noutput += env.include("partials/breadcrumbs.njk", file, false, context, frame);\nif(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "theme")),"script") && runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "page")),"markdown_url") && !runtime.contextOrFrameLookup(context, frame, "posts")) {\nenv.mark = firstMark + 3;\noutput += "<button type=\\"button\\" class=\\"zp-copy-page\\" data-url=\\"";\nenv.mark = firstMark + 3;\noutput += runtime.suppressValue(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "page")),"markdown_url"), env.opts.autoescape);\nenv.mark = firstMark + 3;\noutput += "\\">";\nenv.mark = firstMark + 3;\noutput += runtime.suppressValue(env.resume(firstMark + 3, (env.mark = firstMark + 3, (lineno = 2, colno = 139, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, "t"), "t", context, ["copy.page"])))), env.opts.autoescape);\nenv.mark = firstMark + 3;\noutput += "</button>";\n;\n}\nenv.mark = firstMark + 4;\noutput += "</div>\\n";\nif(parentTemplate) {\nparentTemplate.rootRenderFunc(env, context, frame, runtime, cb);\n} else {\ncb(null, output);\n}\n;\n} finally {} }\nreturn {\nroot: root\n};\n']
]);

// src/theme/nunjucks/compile.ts
var WHITESPACE = { trimBlocks: true, lstripBlocks: true };
var FALLIBLE_EXPRESSIONS = /* @__PURE__ */ new Set(["FunCall", "Filter", "In", "Is"]);
var FALLIBLE_STATEMENTS = /* @__PURE__ */ new Set(["Output", "Include", "Extends", "Import", "FromImport"]);
var LocatingCompiler = class extends internals.compiler.Compiler {
  line = 1;
  compile(node, frame) {
    this.line = node.lineno + 1 || this.line;
    if (FALLIBLE_EXPRESSIONS.has(node.typename)) {
      const mark = `firstMark + ${this.line}`;
      this._emit(`env.resume(${mark}, (env.mark = ${mark}, `);
      super.compile(node, frame);
      this._emit("))");
      return;
    }
    if (FALLIBLE_STATEMENTS.has(node.typename)) this._emitLine(`env.mark = firstMark + ${this.line};`);
    super.compile(node, frame);
  }
  compileExtends(node, frame) {
    super.compileExtends(node, frame);
    this._emitLine("env.inherit(context, parentTemplate);");
  }
  /** A plain call, where Nunjucks emits a chain of callbacks. */
  compileInclude(node, frame) {
    this._emit(`${this.buffer} += env.include(`);
    this._compileExpression(node.template, frame);
    this._emitLine(`, file, ${Boolean(node.ignoreMissing)}, context, frame);`);
  }
  _templateName() {
    return "file";
  }
  /** One object, where Nunjucks sets seven dotted names. */
  _emitLoopBindings(_node, _list, i, length) {
    const counts = `index: ${i} + 1, index0: ${i}, revindex: ${length} - ${i}, revindex0: ${length} - ${i} - 1`;
    this._emitLine(
      `frame.set("loop", { ${counts}, first: ${i} === 0, last: ${i} === ${length} - 1, length: ${length} });`
    );
  }
  _emitFuncBegin(node, name) {
    super._emitFuncBegin(node, name);
    this._emitLine("runtime = env.runtime;");
  }
  _emitFuncEnd(noReturn) {
    if (!noReturn) this._emitLine(`cb(null, ${this.buffer});`);
    this._closeScopeLevels();
    this._emitLine("} finally {} }");
  }
};
var LocatingParser = class extends internals.parser.Parser {
  constructor(tokenizer) {
    super(tokenizer);
    this.tokenizer = tokenizer;
  }
  tokenizer;
  openLines = [];
  parseStatement() {
    this.openLines.push(this.tokenizer.lineno + 1);
    const statement = super.parseStatement();
    this.openLines.pop();
    return statement;
  }
};
function withoutIndentation(text) {
  return text.replace(/^[ \t]+/gm, "");
}
function compileTemplate(text, file) {
  const tokenizer = internals.lexer.lex(text, WHITESPACE);
  const parser = new LocatingParser(tokenizer);
  const compiler = new LocatingCompiler();
  let root;
  try {
    root = parser.parseAsRoot();
    compiler.compile(/\bsuper\b/.test(text) ? transform(root, []) : root);
    const code = compiler.getCode();
    new Function(code);
    return code;
  } catch (thrown) {
    const reached = root ? compiler.line : parser.openLines.at(-1) ?? tokenizer.lineno + 1;
    const line = thrown.lineno ?? reached;
    const cause = messageOf(thrown).replace(/^(?:parse|compile)\w*: /, "");
    const message = `This template has a syntax error: ${cause}. Correct the tag, or put text that is not Nunjucks between {% raw %} and {% endraw %}.`;
    throw new DiagnosticError(error("theme-syntax", message, { file, line }));
  }
}

// src/theme/nunjucks/template-store.ts
function holds({ firstMark, text }, mark) {
  return mark > firstMark && mark <= firstMark + text.length + 1;
}
var TemplateStore = class {
  constructor(loader, environment) {
    this.loader = loader;
    this.environment = environment;
  }
  loader;
  environment;
  byName = /* @__PURE__ */ new Map();
  byFile = /* @__PURE__ */ new Map();
  nextMark = 0;
  /** Throws a DiagnosticError for the template's syntax error, if it has one. */
  named(name) {
    const known = this.byName.get(name);
    if (known) return known;
    const source = this.loader.load(name);
    if (!source) return void 0;
    const stored = this.byFile.get(source.file) ?? this.compile(source);
    this.byName.set(name, stored);
    return stored;
  }
  inFile(file) {
    return this.byFile.get(file);
  }
  holding(mark) {
    return [...this.byFile.values()].find((stored) => holds(stored, mark));
  }
  placeOf(mark) {
    const stored = this.holding(mark);
    return stored && { file: stored.file, line: mark - stored.firstMark };
  }
  compile(source) {
    const { file, text } = source;
    const firstMark = this.nextMark;
    const code = PRECOMPILED.get(hashOf(text)) ?? compileTemplate(text, file);
    const obj = new Function("file", "firstMark", code)(file, firstMark);
    const template = new internals.Template({ type: "code", obj }, this.environment, file, true);
    const stored = { ...source, template, firstMark };
    this.byFile.set(file, stored);
    this.nextMark += text.length + 1;
    return stored;
  }
};

// src/theme/nunjucks/renderer.ts
var INCLUDE_DEPTH = 200;
var Renderer = class extends internals.Environment {
  runtime = FAST_RUNTIME;
  templates;
  /** The line that is running. */
  mark = -1;
  /** Where the user's theme last named a template or was named, for its faults that show in a bundled file. */
  ownMark = -1;
  ancestors = /* @__PURE__ */ new Map();
  variables = {};
  depth = 0;
  constructor(loader) {
    super([], { autoescape: true, dev: true });
    this.templates = new TemplateStore(loader, this);
  }
  /** Throws a DiagnosticError with the place of any fault. */
  renderPage(name, variables) {
    this.expose(variables);
    this.mark = this.ownMark = -1;
    this.depth = 0;
    this.ancestors.clear();
    try {
      return (this.templates.named(name)?.template ?? this.missing(name)).render({}, new FAST_RUNTIME.Frame());
    } catch (thrown) {
      throw thrown instanceof DiagnosticError ? thrown : this.failure(thrown);
    }
  }
  get place() {
    return this.templates.placeOf(this.mark);
  }
  resume(mark, value) {
    this.mark = mark;
    return value;
  }
  include(name, from, isOptional, context, frame) {
    const template = this.resolve(String(name), from);
    if (!template) return isOptional ? "" : this.missing(String(name));
    if (++this.depth > INCLUDE_DEPTH) this.circular(template);
    const output = template.render(context.getVariables(), frame);
    this.depth--;
    return output;
  }
  /** For `extends` and `import`. */
  getTemplate(name, _, from, __, use) {
    const template = this.resolve(String(name), from) ?? this.missing(String(name));
    if (template.path === from) this.circular(template);
    use(null, template);
  }
  inherit(context, parent) {
    const ancestors = this.ancestors.get(context) ?? [];
    if (ancestors.includes(parent)) this.circular(parent);
    this.ancestors.set(context, [...ancestors, parent]);
  }
  getFilter(name) {
    if (Object.hasOwn(this.filters, name)) return this.filters[name];
    throw new Error(`there is no filter "${name}".${didYouMean(nearest(name, Object.keys(this.filters)))}`);
  }
  // Nunjucks copies a template's variables for each include, which would run every lazy getter. It reads a global
  // only when a template names it, and imported macros see globals too.
  expose(variables) {
    this.variables = variables;
    for (const name in variables) {
      if (name in this.globals) continue;
      Object.defineProperty(this.globals, name, { get: () => this.variables[name] });
    }
  }
  resolve(name, from) {
    const caller = this.templates.inFile(from);
    const found = this.templates.named(name.startsWith(".") ? joinPath(parentOf(caller?.path ?? ""), name) : name);
    if (!caller?.isBundled) this.ownMark = this.mark;
    else if (found && !found.isBundled && !holds(found, this.ownMark)) this.ownMark = found.firstMark + 1;
    return found?.template;
  }
  get ownPlace() {
    const isInBundled = this.templates.holding(this.mark)?.isBundled ?? false;
    return (isInBundled ? this.templates.placeOf(this.ownMark) : void 0) ?? this.place;
  }
  missing(name) {
    const isOutside = leavesRoot(joinPath(name)) || /^(?:[/\\]|[a-z]:)/i.test(name);
    const fix = isOutside ? " A template comes only from inside the theme: name it from the theme's folder." : didYouMean(nearest(name, this.templates.loader.names())) || " Add it, or correct its path from the theme's folder.";
    throw new DiagnosticError(error("theme-template-missing", `There is no template "${name}".${fix}`, this.place));
  }
  circular(template) {
    const place = this.ownPlace;
    const path = this.templates.inFile(template.path)?.path ?? "";
    const meantBundled = place?.file === template.path && this.templates.loader.load(BUNDLED_PREFIX + path);
    const fix = meantBundled ? `To use the bundled file of that name, write "${BUNDLED_PREFIX}${path}".` : "Break the circle.";
    const message = `The template "${path}" leads back to itself without end. ${fix}`;
    throw new DiagnosticError(error("theme-template-circular", message, place));
  }
  failure(thrown) {
    const cause = messageOf(thrown?.cause ?? thrown);
    const [, macro] = /^cannot import '(.*)'$/.exec(cause) ?? [];
    if (macro !== void 0) {
      const message2 = `The macro "${macro}" is imported from a template that does not define it. Define it there, or correct the import.`;
      return new DiagnosticError(error("theme-render", message2, this.ownPlace));
    }
    const reason = cause.includes("call stack size") ? "a macro or an import calls itself without end" : cause;
    const message = `This template failed: ${reason}${/[.?]$/.test(reason) ? "" : ". Correct this line."}`;
    return new DiagnosticError(error("theme-render", message, this.place));
  }
};

// src/site/names.ts
var ACRONYMS = /* @__PURE__ */ new Set(["adr", "api", "ci", "cli", "css", "faq", "html", "http", "json", "rfc", "sdk", "ui", "url"]);
var ORDER_PREFIX = /^(?!\d{4}-\d\d|\d+\.\d)(?:(\d+)[-._ ]+|\[[^\]]*\] +)(?=[^-._ ])/;
function stripOrderPrefix(name) {
  return name.replace(ORDER_PREFIX, "");
}
function orderPrefixOf(name) {
  const digits = ORDER_PREFIX.exec(name)?.[1];
  return digits === void 0 ? void 0 : Number(digits);
}
function titleFromName(name) {
  const words = stripOrderPrefix(name.replace(/^\d{4}-\d\d-\d\d[-_ ]+(?=.)/, "")).split(/(?:[_ ]|(?<!\d)-|-(?!\d))+/).filter((word) => word !== "").map((word) => ACRONYMS.has(word) ? word.toUpperCase() : word);
  return words.join(" ").replace(new RegExp("^\\p{Ll}(?!\\p{Lu})", "u"), (first) => first.toUpperCase()) || name;
}
function naturalKey(name) {
  const letters = name.normalize("NFD").replace(new RegExp("\\p{M}", "gu"), "").toLowerCase();
  return `${letters.replace(/\d+/g, (digits) => digits.padStart(16, "0")).replace(/[-_]/g, " ")}\0${name}`;
}
function compareText(a, b) {
  return a < b ? -1 : a > b ? 1 : 0;
}
function compareOrder(a, b) {
  return a === b ? 0 : (a ?? Infinity) - (b ?? Infinity);
}

// src/theme/base-path.ts
function addBasePath(html2, base) {
  if (base === "") return html2;
  return rewriteMarkup(html2, (url, isCertain) => {
    const isOurs = isCertain || /\.[a-z][a-z\d]*$/i.test(splitUrl(url).path);
    return isOurs ? withBasePath(url, base) : url;
  });
}
function withBasePath(url, base) {
  return isRootUrl(url) && !hasBasePath(url, base) ? base + url : url;
}
function hasBasePath(url, base) {
  return url.startsWith(base) && /^(?:[/?#]|$)/.test(url.slice(base.length, base.length + 1));
}

// src/theme/json-file.ts
function readJsonObject({ file, text }, report) {
  const value = parse(text());
  if (isJsonObject(value)) {
    return { value, placeOf: (key) => ({ file, line: lineAt(text(), text().indexOf(JSON.stringify(key))) }) };
  }
  const message = "This file is not one valid JSON object. Check its braces, quotes and commas.";
  report(error("theme-json", message, { file, line: lineAt(text(), offsetOfFault(text())) }));
  return void 0;
}
function parse(text) {
  try {
    return JSON.parse(text);
  } catch {
    return void 0;
  }
}
function offsetOfFault(text) {
  const faults = [];
  try {
    parseTree(text, faults, { disallowComments: true });
  } catch {
  }
  return faults[0]?.offset ?? 0;
}

export {
  stripOrderPrefix,
  orderPrefixOf,
  titleFromName,
  naturalKey,
  compareText,
  compareOrder,
  isRootUrl,
  rewriteMarkup,
  addBasePath,
  withBasePath,
  hasBasePath,
  html,
  isHtml,
  BUNDLED_PREFIX,
  Overlay,
  ASSET_FOLDER,
  themePathOf,
  suffixOf,
  publishAssets,
  withoutIndentation,
  Renderer,
  readJsonObject
};
/*! Bundled license information:

chokidar/index.js:
  (*! chokidar - MIT License (c) 2012 Paul Miller (paulmillr.com) *)
*/
