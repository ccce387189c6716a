var r=e=>e.type==="composite";export{r as a};
