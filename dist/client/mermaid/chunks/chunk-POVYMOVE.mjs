import{n as r}from"./chunk-FWR2W36C.mjs";function a(e,t){if(typeof e=="string")return r(e,{},t);let o=e.markdown===!0;return r(o?e.label.slice(1,-1):e.label,{markdown:o},t)}export{a};
