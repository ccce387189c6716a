import{a}from"./chunk-IGR4KQJY.mjs";import"./chunk-EE3P4ZT3.mjs";import"./chunk-Q2GQIPLE.mjs";import"./chunk-GP5AQV77.mjs";import"./chunk-VTEGC7ES.mjs";export{a as default};
