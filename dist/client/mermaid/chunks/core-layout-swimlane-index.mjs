import{a,b}from"./chunk-E2ADMS2W.mjs";import"./chunk-N6UGDBFH.mjs";import"./chunk-GP5AQV77.mjs";import"./chunk-VTEGC7ES.mjs";export{a as layout,a as swimlane,b as swimlaneInLayers};
