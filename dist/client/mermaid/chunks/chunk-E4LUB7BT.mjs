function r(e){return e?.cssClass==="highlight"}export{r as a};
