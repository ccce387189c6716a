var t=(r,o=16)=>`slot(bkgColorArray, ${r}, mix(background, borderColorArray${r}, ${o}%))`,e=r=>`slot(borderColorArray, ${r}, nodeBorder)`;export{t as a,e as b};
