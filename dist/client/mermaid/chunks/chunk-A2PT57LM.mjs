import{p as o}from"./chunk-AJHMK2CZ.mjs";function p(e){return o(e)&&e===e.toLowerCase()&&!e.includes("_")}export{p as a};
