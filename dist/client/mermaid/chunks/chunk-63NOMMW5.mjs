function e(t,i){let h=i&&i.width>t.width+.01?i.width:t.width,n=i&&i.height>t.height+.01?i.height:t.height;return{width:h,height:n,dx:(h-t.width)/2,dy:(n-t.height)/2}}export{e as a};
