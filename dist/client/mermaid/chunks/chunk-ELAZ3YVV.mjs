var t=["row","column","horizontalAlign","verticalAlign"];function c(e,n){if(n)for(let o of t)o in n&&((e.placement??={})[o]=n[o])}export{c as a};
