import{a}from"./chunk-I44FRT7X.mjs";import"./chunk-HMQ3NBHR.mjs";import"./chunk-N6UGDBFH.mjs";import"./chunk-GP5AQV77.mjs";import"./chunk-VTEGC7ES.mjs";export{a as compass};
