const lt=7271,pt=[7271],ft={51687:((J,D,e)=>{e.d(D,{m:()=>y});var o=e(81400),g=e(90761);const u=["address-taken","anchor-removed","blog-detected","blog-missing","code-language","collection-item","config-ignored","config-value-unknown","container-unclosed","data-duplicate-key","data-skipped","date-ambiguous","date-order","dates-unknown","description-length","dev-watch","duplicate-title","file-encoding","file-held-back","file-left-out","file-lfs-pointer","file-name-twin","file-replaced","foreign-syntax","front-matter-status","front-matter-value","heading-skip","html-removed","html-stray-tag","html-unsafe-url","image-alt","image-not-resized","image-size","import-dropped","import-other-site","import-read","import-unsupported","import-written","include-missing","include-refused","link-above-site","link-anchor","link-anchor-generated","link-broken","link-file","link-id","link-outside","link-own-site","link-text","link-to-repository","link-unpublished","math-invalid","navigation-entry","orphan","output-case-clash","page-displaced","page-doubtful","page-encrypted","page-format","page-hidden","page-mdx","page-untitled-skipped","placeholder","post-scheduled","redirect-host-rule","redirect-path","redirect-repeated","scaffold-workflow","share-image","since-unreadable","site-size","site-url-unknown","slug-unusable","submodule-absent","tag-spelling","template-failed","theme-import","theme-not-a-tag","translation-missing","translation-stale","url-removed","version-faults","working-files"];function y(M,L){const{checks:l}=M.config;for(const p of Object.keys(l).filter(c=>!u.includes(c))){const c=(0,g.a)((0,g.p)(p,u))||" Use the code that ends its message. An error cannot be turned off.";L((0,o.z3)("config-check-unknown",`There is no warning or notice "${p}".${c}`,M.placeOf("checks",p)))}return p=>{const c=p.severity==="error"?void 0:l[p.code];return c===void 0?p:c==="off"?void 0:{...p,severity:c}}}}),81122:((J,D,e)=>{e.d(D,{i:()=>o});const o=10}),98311:((J,D,e)=>{e.d(D,{Ct:()=>m,Hn:()=>l,KI:()=>c,_w:()=>p,pA:()=>L});var o=e(93132),g=e(56107),u=e(81122),y=e(95209),M=e(99528);function L({front_page:{type:t,file:n,layout:a=!0}={}},i,_){if(!_.isComplete(["front_page","type"]))return{frontPage:{type:"auto"}};const k=t??(n===void 0?"auto":(0,g.sl)(n)?"markdown":"html"),d=n===void 0?["front_page"]:["front_page","file"];if(k==="markdown")return{frontPage:{type:k,file:i.markdown(n??"index.md",d)??""}};if(k!=="html")return{frontPage:{type:k}};const F=i.html(n??".zeropress/index.html",d);return{frontPage:{type:k,file:F?.path??"",layout:a},html:{frontPage:F?.text,...!a&&{frontPageBytes:F?.bytes}}}}function l({custom_html:t={}},n){const a=t.head_end&&n.html(t.head_end.file,["custom_html","head_end","file"]),i=t.body_end&&n.html(t.body_end.file,["custom_html","body_end","file"]);return{slots:{...a&&{head_end:{file:a.path}},...i&&{body_end:{file:i.path}}},html:{headEnd:a?.text,bodyEnd:i?.text}}}function p(t,n,a){return(0,M.Y)(t.collections,({title:i,description:_="",items:k=[]},d)=>{const F=new Set;return k.forEach((v,E)=>{const T=["collections",d,"items",E],V=n.markdown(v,T);V!==void 0&&(F.has(V)&&a.warn(T,`names ${(0,o.h)(v)} again, and only its first place counts. Remove one.`),F.add(V))}),{title:i??d,description:_,items:[...F]}})}function c({blogs:t={}},n){const a=Object.create(null);for(const[i,_]of Object.entries(t)){const k=(0,y.Z)(i.replace(/^\//,""));k===void 0?n.refuse(["blogs",i],"is outside the source folder. Name a folder inside it."):k in a?n.refuse(["blogs",i],"names the same folder as an earlier key. Remove one of them."):a[k]=_!==!1&&{per_page:(_===!0?void 0:_?.per_page)??u.i}}return a}function m(t=[]){return[t].flat().map(n=>n.trim().replace(/^(!?)\.?\//,"$1"))}}),51978:((J,D,e)=>{e.d(D,{T:()=>y,WD:()=>l,d_:()=>p});var o=e(97033),g=e(86153),u=e(13427);function y(c,m){const t=L(c,m);for(const n of["include","exclude"]){const[a,i]=[c[n],m[n]];a&&i&&(t[n]=[...a.filter(_=>!i.includes(_)),...i])}if(c.folders&&m.folders){const n=new Set(m.folders.flatMap(({source:a})=>(0,u.IC)(a)));t.folders=[...m.folders,...c.folders.filter(({source:a})=>!n.has((0,u.IC)(a)))]}return m.sidebar&&(t.sidebar=m.sidebar),m.site?.logo&&t.site&&(t.site.logo=m.site.logo),m.locales&&(t.locales=Object.fromEntries(Object.keys(m.locales).map(n=>[n,t.locales?.[n]??{}]))),m.dialect!==void 0&&(t.dialect=M(c.dialect,m.dialect)),t}function M(c,m){const t=typeof m=="string"?m:m.name;return typeof c!="object"||c.name!==t?m:typeof m=="string"?c:L(c,m)}function L(c,m){const t=Object.entries(m).map(([n,a])=>{const i=Object.hasOwn(c,n)?c[n]:void 0;return[n,(0,g.O)(i)&&(0,g.O)(a)?L(i,a):a]});return Object.fromEntries([...Object.entries(c),...t])}function l(c,m){let t=c;for(const n of m){if(typeof t!="object"||t===null||!Object.hasOwn(t,n))return!1;t=t[n]}return!0}function p({file:c,places:m},t){for(let n=t.length;n>0;n--){const a=m[(0,o.rq)(t.slice(0,n))];if(a)return a}return{file:c}}}),92307:((J,D,e)=>{e.d(D,{CU:()=>n,DR:()=>l,Vi:()=>t,eI:()=>c,jT:()=>p,tg:()=>m});var o=e(93132),g=e(57448),u=e(81221),y=e(99528),M=e(20504);const L=new Set("about blob data file ftp ftps http https id javascript mailto sms tel vbscript ws wss".split(" "));function l({menus:a},i){const _=(k,d)=>(k??[]).flatMap(({title:F,url:v="",target:E="_self",type:T="custom",meta:V={},children:S},B)=>{n(v,[...d,B,"url"],i);const w=_(S,[...d,B,"children"]);return{title:F,url:v.trim(),target:E,type:T,meta:V,children:w}});return(0,y.Y)(a,({name:k,items:d},F)=>({name:k??F,items:_(d,["menus",F,"items"])}))}function p({authors:a},i){return(0,y.Y)(a,({name:_,url:k,avatar:d},F)=>(k&&n(k,["authors",F,"url"],i),d&&t(d,["authors",F,"avatar"],i),{name:_??F,...k&&{url:k},...d&&{avatar:d}}))}function c({redirects:a},i){return(0,y.Y)(a,(_,k)=>{const d=_.trim();return(0,u.tb)(k)||/[?#]/.test(k)||/(?:^|\/)\.\.(?:\/|$)|[\\\p{Cc}]/u.test((0,u.t4)(k))?i.refuse(["redirects",k],'is not a path on this site. Write a path such as "/old/page", with no "..", query or fragment.'):((0,g.P)(d)||(0,u.tb)(d)&&!(0,M.q)(d)&&!d.startsWith("id:"))&&i.refuse(["redirects",k],`leads to ${(0,o.h)(d)}. Write a page, a path or an http(s) URL.`),d})}function m(a,i){return(0,y.Y)(a.link_aliases,(_,k)=>{const d=["link_aliases",k];return L.has(k)?i.refuse(d,`would take over every "${k}:" link. Choose another name.`):!(0,M.q)(_.replaceAll("{}","1a"))&&!/^\/(?![/\\\s])/.test(_)&&i.refuse(d,`is ${(0,o.h)(_)}. Write an http(s) URL or a root path, with {} for the rest of the link.`),_.includes("{}")?_:`${_}{}`})}function t(a,i,_){a.startsWith("data:image/")||n(a,i,_)}function n(a,i,_){(0,g.P)(a)&&_.refuse(i,`is ${(0,o.h)(a)}, which could run a script. Write a path or an http(s) URL.`)}}),6943:((J,D,e)=>{e.d(D,{Hz:()=>l,Z9:()=>c,kp:()=>p});var o=e(97033),g=e(81400),u=e(51978),y=e(34968),M=e(42691),L=e(3040);async function l(m){const t=[],n=v=>t.push(v);let a;try{a=(0,M.R)(m,n)}catch(v){if(!(v instanceof g.uo))throw v;n(v.diagnostic)}const{file:i,data:_}=a??{},k=v=>i===void 0?{}:{file:i,line:(0,o.cA)(_?.lines??{},(0,o.rq)(v))},d=new y.$(k,n);return{values:_?(await e.e(2515).then(e.bind(e,52515))).validateFile(_.value,d):{},isReadable:_!==void 0,faults:t,problems:d}}async function p(m,t,n,a){const i=[...m.faults],_=E=>t!==void 0&&!(0,u.WD)(m.values,E)&&(0,u.WD)(t.config,E.slice(0,1)),k=E=>t&&_(E)?(0,u.d_)(t,E):m.problems.placeOf(E),d=new y.$(k,E=>i.push(E),m.problems),F=await(0,L.p)(t?(0,u.T)(t.config,m.values):m.values,n,d);for(const E of i.sort((T,V)=>(T.line??0)-(V.line??0)))a(E);return{loaded:{...F,placeOf:(...E)=>k(E),isImported:(...E)=>_(E),definesMenus:(m.values.menus??t?.config.menus)!==void 0,setsRoutes:m.values.routes!==void 0||m.values.markdown?.link_output==="html"},isValid:i.every(({severity:E})=>E!=="error")}}async function c(m,t){const{loaded:n,isValid:a}=await p(await l(m),void 0,m,t);return a?n:void 0}}),70026:((J,D,e)=>{e.d(D,{lB:()=>c,p7:()=>M,vb:()=>l,x5:()=>L});var o=e(76760),g=e.n(o),u=e(81400),y=e(38770);function M({cwd:t}){return m((0,o.resolve)(t??"."))}function L(t){const n=M(t),a=_=>_?m((0,o.resolve)(n,_)):void 0,i=m((0,o.resolve)(n,t.source||"docs"));return{cwd:n,working:(0,o.join)(n,".zeropress"),source:i,publicFolder:a(t.publicDir)??i,theme:a(t.themePath),config:t.config?(0,o.resolve)(n,t.config):void 0,destination:a(t.destination)}}function l(t,n){const a=[];return p(t,i=>a.push(i)),a.forEach(n),a.length===0}function p(t,n){const{cwd:a,source:i,publicFolder:_,destination:k,theme:d,working:F,config:v}=t,E=B=>`"${(0,y.Iw)(a,B)||"."}"`,T=new Map([[_,"public folder"],[i,"source"]]),V=[[k,"destination"],[d,"theme"],[F,"working folder"]];for(const[B,w]of T)if((0,y.lQ)(B))if(B===i&&(0,y.R4)(B,a))k!==void 0&&(0,y.R4)(k,a)&&n(c(t));else if((0,y.R4)(B,a)){const I=`The ${w} ${E(B)} holds the whole working directory, all of which would be published. Name a folder inside it, such as docs.`;n((0,u.z3)("folder-overlap",I))}else for(const[I,U]of V)I===void 0||!(0,y.EF)(B,I)||n((0,u.z3)("folder-overlap",`The ${w} ${E(B)} and the ${U} ${E(I)} overlap. Keep them in separate folders.`));else{const I=B===i?'Name the folder that holds the Markdown, set whole-repository, or run "zeropress-build-pages init".':"Create it, or leave public-dir unset.";n((0,u.z3)("folder-missing",`The ${w} ${E(B)} is not a folder. ${I}`))}if(k===void 0||[...T.keys()].some(B=>(0,y.EF)(B,k)&&!(0,y.R4)(B,a))||(0,y.R4)(k,a))return;const S=[[F,"working folder"],[d,"theme"],[v,"config"]].find(([B])=>B!==void 0&&(0,y.EF)(k,B));S&&n((0,u.z3)("folder-overlap",`The destination ${E(k)} overlaps the ${S[1]}, and a build replaces it. Name a folder of its own, such as _site.`))}function c({cwd:t,source:n}){const a=`The source "${(0,y.Iw)(t,n)||"."}" holds the whole working directory or repository, all of which would be published. Name a folder inside it, such as docs, or set whole-repository to publish only its Markdown.`;return(0,u.z3)("folder-overlap",a)}function m(t){try{return(0,y.Ye)(t)}catch{return t}}}),95209:((J,D,e)=>{e.d(D,{Z:()=>p,t:()=>c});var o=e(76760),g=e.n(o),u=e(93132),y=e(36419),M=e(90761),L=e(56107),l=e(72020);function p(m){const t=m.trim().replaceAll("\\","/").normalize(),n=(0,L.uJ)(t);return(0,L.hs)(n)||/^(?:\/|[a-z]:\/)/i.test(t)?void 0:n}class c{source;problems;constructor(t,n){this.source=t,this.problems=n}markdown(t,n){return this.check(t,n,a=>(0,L.PS)(a)?"is hidden, so it is never a page. Move or rename it.":(0,L.sl)(a)?void 0:'is not a Markdown file. Name a file that ends in ".md".')}html(t,n){const a=this.check(t,n,k=>{const d=(0,L.RY)(".zeropress",k);return d===void 0?'is outside ".zeropress/" in the source folder. Move it there.':(0,L.PS)(d)?"is hidden or a key, so it is never read. Name an HTML file.":void 0});if(a===void 0)return;const i=this.source.read(a),_=(0,l.g)(i,(0,o.join)(this.source.origin.root,a),this.problems.report);return _===void 0?void 0:{path:a,text:_,bytes:i}}font(t,n){return this.check(t,n,a=>/\.(?:ttf|otf|ttc)$/i.test(a)?void 0:"is not a TrueType or OpenType font. Name a .ttf, .otf or .ttc file.")}check(t,n,a){const i=p(t),_=i===void 0?"is outside the source folder. Name a file inside it, by its path from there with no leading slash.":a(i)??this.faultOf(i);if(_===void 0)return i;this.problems.refuseFile(n,`names ${(0,u.h)(t)}, which ${_}`)}faultOf(t){for(let _=t;_!=="";_=(0,L.gN)(_))if(this.source.kind(_)==="symlink")return'is behind a symlink, which is not followed. Use a copy, or set "follow_symlinks".';const n=this.source.kind(t);if(n===void 0)return`is not in the source folder.${(0,M.a)(this.suggest(t))||" Create it, or correct the path."}`;if(n!=="file")return"is not a file. Name a file.";const a=this.source.size(t);return a>y.b1.pageBytes?`is larger than ${(0,y.z3)(y.b1.pageBytes)}. Split it or shorten it.`:a<y.ty&&(0,l.g)(this.source.read(t),t,()=>{})?.trim()===""?"is empty. Write something in it, or stop naming it.":void 0}suggest(t){const n=t.slice(t.indexOf("/")+1);if(this.source.kind(n)==="file")return n;const a=this.source.list((0,L.gN)(t)).map(({name:_})=>_),i=(0,M.p)((0,L.Vb)(t),a);return i===void 0?void 0:(0,L.uJ)((0,L.gN)(t),i)}}}),34968:((J,D,e)=>{e.d(D,{$:()=>y});var o=e(97033),g=e(93132),u=e(81400);class y{report;placeOf;refused=[];incomplete;constructor(l,p,c){this.placeOf=l,this.report=p,this.incomplete=new Set(c?.incomplete)}markRemoved(l){for(let p=1;p<=l.length;p++)this.incomplete.add((0,o.rq)(l.slice(0,p)))}isComplete(l){return!this.incomplete.has((0,o.rq)(l))}refuse(l,p){this.refused.push(l),this.report((0,u.z3)("config-invalid",M(l,p),this.placeOf(l)))}refuseFile(l,p){this.refused.push(l),this.isComplete(l)&&this.report((0,u.z3)("config-file",M(l,p),this.placeOf(l)))}warn(l,p){this.report((0,u.$e)("config-ignored",M(l,p),this.placeOf(l)))}}function M(L,l){return`${(0,g.h)((0,o.ak)((0,o.rq)(L)))} ${l}`}}),42691:((J,D,e)=>{e.d(D,{B:()=>n,R:()=>a});var o=e(73024),g=e.n(o),u=e(76760),y=e.n(u),M=e(29279),L=e(27624),l=e(96295),p=e(81400),c=e(72020),m=e(45617);const t=".zeropress",n=`${t}/config.json`;function a(k,d){const{source:F,configFile:v}=k,E=v??(0,u.join)(F.origin.root,n);if(v===void 0){if(F.kind(t)==="symlink"||F.kind(n)==="symlink"){d((0,p.z3)("config-unreadable",'The config is behind a symlink, which is never followed. Name the real file with the "config" input.',{file:E}));return}if(F.kind(n)===void 0)return i(F,d),{data:{...(0,L.S1)(),value:{}}}}const V=v===void 0&&F.origin.kind==="git"?F.read(n):k.readConfigFile?.()??_(E,d),S=V&&(0,c.g)(V,E,d),B=S===void 0?void 0:(0,l.qx)((0,l.x6)(M.p,S),E,d);return B&&{file:E,data:B}}function i(k,d){const F=k.list(t).find(({name:E})=>/^config\.(?:json[c5]?|ya?ml|toml|json\.txt)$/i.test(E));if(!F)return;d((0,p.$e)("config-ignored",'This file is not read: the config is JSON, and its name is exactly "config.json". Rename it.',{file:(0,u.join)(k.origin.root,t,F.name)}))}function _(k,d){let F;try{const v=(0,o.statSync)(k);if(v.isFile())return(0,l.qg)(v.size,k,d)?(0,o.readFileSync)(k):void 0;F="The config is not a file. Give the path of a JSON file."}catch(v){F=(0,m.c)(v)==="ENOENT"?'This config file does not exist. Correct its path, or leave the "config" input out.':`The config cannot be read (${(0,m.c)(v)??(0,m.b)(v)}). Check its path and permissions.`}d((0,p.z3)("config-unreadable",F,{file:k}))}}),99528:((J,D,e)=>{e.d(D,{Y:()=>o});function o(g,u){const y=Object.create(null);for(const[M,L]of Object.entries(g??{})){const l=L===void 0?void 0:u(L,M);l!==void 0&&(y[M]=l)}return y}}),3040:((J,D,e)=>{e.d(D,{p:()=>$});var o=e(98311),g=e(92307),u=e(93132),y=e(13427);const M="en-US",L='is not a language tag. Write one like "en", "ko" or "pt-BR".';function l(r,x){const s=r.site?.locale?.trim()||void 0,b=s===void 0?void 0:c(s);s!==void 0&&b===void 0&&x.refuse(["site","locale"],`is ${(0,u.h)(s)}, which ${L}`);const A=b??M,z=p(r,x),X=z.find(({language:te})=>te===A)??z.find(({language:te})=>te.split("-")[0]===A.split("-")[0]),Q=X??z[0];if(!Q)return{locale:A,locales:z};if(!X&&b!==void 0&&x.isComplete(["locales"])){const te=`is ${(0,u.h)(s)}, which is not in "locales", so the default language is "${Q.code}". Add it there.`;x.warn(["site","locale"],te)}return{locale:Q.language,locales:[Q,...z.filter(te=>te!==Q)]}}function p({locales:r={}},x){const s=new Map;for(const[b,A]of Object.entries(r)){const z=c(A?.language??b),X=z===void 0?void 0:s.get(z);z===void 0?x.refuse(["locales",b],L):/^\w[\w-]*$/.test(b)?X?x.refuse(["locales",b],`is the same language as "${X.code}". Remove one of them.`):s.set(z,{code:b,language:z,label:A?.label??m(z),...A?.source&&{source:(0,y.IC)(A.source)}}):x.refuse(["locales",b],'cannot name a folder. Write one like "pt-BR".')}return[...s.values()]}function c(r){if(!/^[a-z]{2,3}(?:[-_]|$)/i.test(r))return;const[,x,s]=/^([a-z]{2,3})(?:[-_]([a-z]{2}))?$/i.exec(r)??[];if(x)return x.toLowerCase()+(s?`-${s.toUpperCase()}`:"");try{return Intl.getCanonicalLocales(r.replaceAll("_","-"))[0]}catch{return}}function m(r){return(new Intl.DisplayNames([r,"en"],{type:"language"}).of(new Intl.Locale(r).baseName)??r).replace(/^[\p{Script=Latin}\p{Script=Cyrillic}]/u,b=>b.toUpperCase())}var t=e(95209),n=e(99528),a=e(39967),i=e(81400),_=e(20504);const k='"https://owner.github.io/repo"';async function d({site:r={}},x,s){const b=r.footer?.attribution;F(r,s);const A=E(r.url,s);return{title:(0,a.T)(r.title??"")||void 0,description:(0,a.T)(r.description??"")||void 0,url:v(T(x.siteUrl,s),A),locale:x.locale,direction:r.direction,logo:r.logo,favicon:r.favicon,styles:r.styles??[],links:r.links??[],announcement:r.announcement,share_image:r.share_image,share_font:r.share_font&&x.files.font(r.share_font,["site","share_font"]),print:r.print??!1,expose_generator:r.expose_generator??!0,search:r.search??!0,indexing:r.indexing!==!1&&r.robots?.allow_indexing!==!1,footer:{copyright_text:r.footer?.copyright_text,attribution:(typeof b=="object"?b.enabled:b)??!0},meta:r.meta??{},repository:V(r.repository,s),accent:await S(r.accent,s)}}function F(r,x){for(const s of["src","dark"])(0,g.Vi)(r.logo?.[s]??"",["site","logo",s],x);for(const s of["favicon","share_image"])(0,g.Vi)(r[s]??"",["site",s],x);r.styles?.forEach((s,b)=>(0,g.CU)(s,["site","styles",b],x)),r.links?.forEach(({url:s},b)=>(0,g.CU)(s,["site","links",b,"url"],x))}function v(r,x){return r?.replace(/^http:/,"https:")===x?x:r??x}function E(r,x){if(!r?.trim())return;const s=(0,_.$)(r,k);if("url"in s)return s.url;x.refuse(["site","url"],s.fault)}function T(r,x){if(!r?.trim())return;const s=(0,_.$)(r,k);if("url"in s)return s.url;x.report((0,i.z3)("site-url-invalid",`"site-url" ${s.fault}`))}function V(r,x){if(r===void 0)return;const s=/^\w[\w-]*\/[\w.-]+$/.test(r)?{url:r}:(0,_.$)(r,'"https://github.com/owner/repo" or "owner/repo"');if("url"in s)return s.url.replace(/\.git$/,"");x.refuse(["site","repository"],s.fault)}async function S(r,x){if(r===void 0)return;const{hexColour:s}=await e.e(5518).then(e.bind(e,5518)),b=s(r);return b===void 0&&x.refuse(["site","accent"],`is ${(0,u.h)(r)}, which is not a CSS colour. Write one like "#0a7d6c" or "teal".`),b}const B=/^[\p{L}\p{N}][\p{L}\p{M}\p{N}._+-]{0,99}(?<!\.)$/u,w=/^(?!-)[^\s\p{Cc}:]+$/u;function I({versions:r=[]},x){const s=new Map;let b;const A=r.flatMap(({label:X,ref:Q,source:te,path:Me,sidebar:ie,translations:ve},_e)=>{if(!x.isComplete(["versions",_e]))return[];const pe=Q===void 0&&te===void 0,fe=Me?.replace(/^\/|\/$/g,"").normalize()??(pe?"":U(X)),he=Te=>["versions",_e,Te],Ee=s.get(fe.toLowerCase());Q!==void 0&&!w.test(Q)&&x.refuse(he("ref"),`is ${(0,u.h)(Q)}, which is not a git ref. Name a tag, a branch or a commit.`),pe&&b!==void 0?x.refuse(he("ref"),`is missing, but ${(0,u.h)(b)} is already the working tree. Name a tag or a branch.`):!B.test(fe)&&(fe!==""||Q!==void 0)?x.refuse(he("path"),`is ${(0,u.h)(fe)}, which is not one URL segment. Write one like "v1" or "1.x".`):Ee!==void 0?x.refuse(he("path"),`is ${(0,u.h)(fe)}, as is that of ${(0,u.h)(Ee)}. Give each version its own path.`):s.set(fe.toLowerCase(),X),pe&&(b??=X);const Le={label:X,path:fe};return Q!==void 0&&(Le.ref=Q),te!==void 0&&(Le.source=(0,y.IC)(te)),ve&&(Le.translations=(0,n.Y)(ve,y.IC)),ie&&(Le.sidebar=(0,y.Q2)(ie,he("sidebar"),x)),[Le]});return A.length===0||b!==void 0||s.has("")?A:[{label:"Latest",path:""},...A]}function U(r){return r.toLowerCase().normalize().match(/[\p{L}\p{M}\p{N}]+(?:\.[\p{L}\p{M}\p{N}]+)*/gu)?.join("-")??""}async function $(r,{source:x,siteUrl:s},b){const A=new t.t(x,b),{locale:z,locales:X}=l(r,b),Q=(0,o.pA)(r,A,b),te=(0,o.Hn)(r,A);return{config:{site:await d(r,{locale:z,siteUrl:s,files:A},b),markdown:{updated_at:r.markdown?.updated_at,html:r.markdown?.html??"safe"},routes:{style:r.routes?.style??r.markdown?.link_output??"clean",strip_order_prefix:r.routes?.strip_order_prefix??!1},include:(0,o.Ct)(r.include),exclude:(0,o.Ct)(r.exclude),follow_symlinks:r.follow_symlinks??!1,folders:(0,y.cJ)(r,b),dialect:(0,y.L2)(r),sidebar:(0,y.Q2)(r.sidebar,["sidebar"],b),variables:(0,n.Y)(r.variables,ie=>String(ie)),components:(0,n.Y)(r.components,ie=>ie),images:{resize:r.images?.resize??!1},front_page:Q.frontPage,menus:(0,g.DR)(r,b),collections:(0,o._w)(r,A,b),custom_html:te.slots,redirects:(0,g.eI)(r,b),link_aliases:(0,g.tg)(r,b),content_types:(0,n.Y)(r.content_types,({match:ie,schema:ve})=>({match:(0,o.Ct)(ie),schema:ve})),checks:(0,n.Y)(r.checks,ie=>ie),blogs:(0,o.KI)(r,b),authors:(0,g.jT)(r,b),locales:X,versions:I(r,b)},html:{...Q.html,...te.html}}}}),13427:((J,D,e)=>{e.d(D,{IC:()=>L,L2:()=>M,Q2:()=>p,cJ:()=>l});var o=e(93132),g=e(56107),u=e(98311),y=e(92307);function M({dialect:t}){if(t!==void 0)return typeof t=="string"?{name:t,base:"",options:{}}:{name:t.name,base:(0,g.uJ)(t.base??""),options:t.options??{}}}function L(t){return(0,g.uJ)(t.trim().replaceAll("\\","/").normalize())}function l({folders:t=[]},n){return t.flatMap(({source:a,path:i="",type:_="pages",include:k,exclude:d},F)=>{const v=L(i);return((0,g.hs)(v)||(0,g.PS)(v)&&v!==".well-known"||/[?#\p{Cc}]/u.test(v))&&n.refuse(["folders",F,"path"],`is ${(0,o.h)(i)}, which is not a path in the site. Write one like "blog".`),{source:L(a),path:v,type:_,include:(0,u.Ct)(k),exclude:(0,u.Ct)(d)}})}function p(t,n,a){const i=Object.create(null);if(Array.isArray(t))i[""]=c(t,n,a);else for(const[_,k]of Object.entries(t??{}))i[(0,g.uJ)(_)]=c(k,[...n,_],a);return i}function c(t,n,a){return t.flatMap((i,_)=>{const k=[...n,_],{items:d,...F}=m(i);return F.link!==void 0&&(0,y.CU)(F.link,k,a),{...F,...d&&{items:c(d,[...k,"items"],a)},place:a.placeOf(k)}})}function m(t){return typeof t!="string"?t:t.endsWith("/")&&!t.includes("//")?{folder:t}:{link:t}}}),20504:((J,D,e)=>{e.d(D,{$:()=>u,q:()=>g});var o=e(93132);function g(y){return/^https?:\/\/[^\s/\\]/i.test(y)&&URL.canParse(y)}function u(y,M){const L=y.trim(),l=(0,o.h)(L.replace(/^([a-z]+:\/\/)?.*@/is,"$1***@").replace(/([?#]).+/s,"$1\u2026"));if(!g(L)||/[\t\n\r]/.test(L))return{fault:`is ${l}, which is not an http(s) URL. Write it like ${M}.`};const p=new URL(L);return p.username||p.password?{fault:`is ${l}, which holds a user name or password. Remove them.`}:/[?#]/.test(L)?{fault:`is ${l}, which has a query or a fragment. Remove it.`}:{url:p.origin+p.pathname.replace(/\/+/g,"/").replace(/\/$/,"")}}}),39967:((J,D,e)=>{e.d(D,{T:()=>o});function o(g){return g.replace(/[ \p{Cc}]+/gu," ").trim()}}),94536:((J,D,e)=>{e.d(D,{X:()=>u,ZD:()=>g,vN:()=>y});const o={"&":"&amp;","<":"&lt;",">":"&gt;",'"':"&quot;"};function g(M){return M.replace(/[&<>"]/g,L=>o[L]??L)}function u(M){return g(M.replace(/[^\t\n\r\u0020-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu," "))}function y(M){return JSON.stringify(M).replace(/[<>\u2028\u2029]/g,L=>`\\u${L.charCodeAt(0).toString(16).padStart(4,"0")}`)}}),90299:((J,D,e)=>{e.d(D,{q:()=>u});var o=e(77598),g=e.n(o);function u(...y){if(y.length===1)return(0,o.hash)("sha256",y[0]??"");const M=(0,o.createHash)("sha256");for(const L of y)M.update(L);return M.digest("hex")}}),57448:((J,D,e)=>{e.d(D,{P:()=>o});function o(g){return/^(?:javascript|vbscript|data):/i.test(g.replace(/[\s\p{Cc}]+/gu,""))}}),81221:((J,D,e)=>{e.d(D,{O0:()=>y,P0:()=>o,f:()=>g,iM:()=>L,t4:()=>M,tb:()=>u});const o="/404";class g{origin;base;style;constructor(p,c){const m=p?new URL(p):void 0;this.origin=m?.origin,this.base=(m?.pathname??"").replace(/\/+/g,"/").replace(/\/$/,""),this.style=c}outputPath(p){const c=p.slice(1);return p.endsWith("/")?`${c}index.html`:this.style==="directory"&&p!==o?`${c}/index.html`:`${c}.html`}page(p){return this.style==="html"||p===o?this.file(this.outputPath(p)):this.file(p.slice(1)+(this.style==="directory"&&!p.endsWith("/")?"/":""))}file(p){return`${this.base}/${y(p)}`}absolute(p){return u(p)?p:this.origin===void 0?void 0:this.origin+p}}function u(l){return/^(?:[a-z][a-z\d+.-]*:|\/\/)/i.test(l)}function y(l){return l.replace(/[^\w./~-]+/g,p=>encodeURIComponent(Buffer.from(p).toString()).replace(/[!'()*]/g,c=>`%${c.charCodeAt(0).toString(16).toUpperCase()}`))}function M(l){return l.replace(/(?:%[\da-f]{2})+/gi,p=>{try{return decodeURIComponent(p)}catch{return p}})}function L(l){const[,p="",c="",m=""]=/^([^?#]*)(\?[^#]*)?(#.*)?$/s.exec(l)??[];return{path:p,query:c,fragment:m}}}),30864:((J,D,e)=>{e.d(D,{Bw:()=>a,Ye:()=>l,hK:()=>p,se:()=>n});var o=e(56107),g=e(60625);const u=3,y=/^(?:vendor|third[_-]party|examples?|templates?|tests?|__\w+__|fixtures|testdata|e2e|target|dist|build|_site)$/i,M=/^(?:packages|apps|sites|config|hack|scripts|tools)$/,L=[".github",".config"];function*l(d,F){for(const v of[F,...c(F)])yield*i(d,v);for(const v of m(d,F)){const E=(0,o.iZ)(v,F);yield*i(d,v).filter(({file:T})=>t(d.read(T).toString(),E))}}function p(d,F){return[...c(F),..._(d,F),...m(d,F)].flatMap(E=>i(d,E))}function c(d){return d===""?[]:[...(0,o.Zv)(d),""]}function m(d,F){const v=c(F).flatMap(T=>_(d,T)),E=v.filter(T=>M.test((0,o.Vb)(T))).flatMap(T=>_(d,T));return[...new Set([...v,...E,...L])].filter(T=>(0,o.RY)(T,F)===void 0)}function t(d,F){return d.replace(/["'`],\s*["'`]/g,"/").includes(F)}function*n(d,F){let v=[F];for(let E=0;E<=u;E++)yield v.flatMap(T=>i(d,T)),v=v.flatMap(T=>_(d,T))}function a(d){const F=Object.values(g.D).flatMap(({files:v})=>v);return[d,(0,o.uJ)(d,"..")].flatMap(v=>F.map(E=>(0,o.uJ)(v,E)))}function i(d,F){return Object.entries(g.D).flatMap(([v,{files:E}])=>{const T=E.map(V=>(0,o.uJ)(F,V)).find(V=>k(d,V));return T===void 0?[]:[{name:v,folder:F,file:T}]})}function _(d,F){try{return d.list(F).filter(({name:v,kind:E})=>E==="folder"&&!(0,o.PS)(v)&&!y.test(v)).map(({name:v})=>(0,o.uJ)(F,v))}catch{return[]}}function k(d,F){try{return d.kind(F)==="file"}catch{return!1}}}),82758:((J,D,e)=>{e.d(D,{D:()=>M,X:()=>L});var o=e(56107),g=e(35015),u=e(30864),y=e(60625);async function M(t,n,a,i){for(const _ of(0,u.Ye)(t,n)){const k=[],d=await L(t,_,U=>k.push(U),i);if(!d||!l(d,_,n))continue;k.forEach(a);const{source:F,dependsOn:v,places:E={},replaces:T=[],passedOver:V=[]}=d,S=p(n,d),{usableLayer:B}=await Promise.all([e.e(2515),e.e(6868)]).then(e.bind(e,26868)),w=await B({file:_.file,config:S,places:E},(0,g.F)(t,n),a),I=!(0,o.RY)(F,n);return{generator:y.D[_.name].label,layer:w,isWhole:I,source:F,dependsOn:v,replaces:T,passedOver:V}}}async function L(t,{name:n,file:a},i,_){return(await y.D[n].load()).read(t,a,i,_)}function l({source:t,config:n},{folder:a},i){const _=(n.folders??[]).filter(({type:k})=>k!=="files").map(({source:k})=>(0,o.uJ)(t,k));return t===i||_.includes(i)?!0:(0,o.RY)(i,t)!==void 0?(0,o.RY)(a,i)!==void 0:(0,o.RY)(t,i)!==void 0}function p(t,{source:n,config:a}){if(n===t)return a;const i=(0,o.RY)(n,t);return i===void 0?c((0,o.iZ)(t,n),a):m(n,i,a)}function c(t,n){const a=structuredClone(n),i=a.folders??=[],_=i.find(({source:k,type:d})=>d==="docs"||(0,o.uJ)(k)==="");_?_.type="docs":i.push({source:".",type:"docs"});for(const k of[...i,...Object.values(a.locales??{}),...a.versions??[]])k.source!==void 0&&(k.source=(0,o.uJ)(t,k.source)||".");for(const{translations:k={}}of a.versions??[])for(const[d,F]of Object.entries(k))k[d]=(0,o.uJ)(t,F);return a}function m(t,n,a){const{dialect:i,variables:_,exclude:k=[],site:d,follow_symlinks:F}=a,v=k.flatMap(T=>{const[,V="",S=""]=/^(!?)(?:\.?\/)?(.*)$/s.exec(T)??[],B=S.startsWith("**")?S:(0,o.RY)(n,S);return B?V+B:[]}),E=(a.folders??[]).filter(({type:T})=>T==="files").map(T=>({...T,source:(0,o.iZ)((0,o.uJ)(t,n),(0,o.uJ)(t,T.source))||"."}));return{dialect:i,variables:_,follow_symlinks:F,folders:E,exclude:v,site:{title:d?.title,description:d?.description}}}}),47440:((J,D,e)=>{e.d(D,{$6:()=>g,Cp:()=>o,tX:()=>u});const o=/[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/,g=/(?<![\w.@-])(?:[.@]|--?)?\w(?:[\w .,:/+#&'-]{0,200}[\w+#])?/g;function u(y){return/[a-z]/i.test(y)&&/^[^a-z]|[+#]$/i.test(y)}}),89657:((J,D,e)=>{e.d(D,{T:()=>c,r:()=>p});var o=e(76760),g=e.n(o),u=e(81400),y=e(45617),M=e(38770),L=e(63359);const l={error:0,warning:1,notice:2};class p{root;cwd;found=new Map;counts={error:0,warning:0,notice:0};adjust=t=>t;constructor(t){this.cwd=this.root=t}report=t=>{const n=this.adjust(t);if(!n)return;const a=n.file===void 0?n:{...n,file:this.displayPath(n.file)};this.add(a)};adjustWith(t){this.revise(t),this.adjust=t}revise(t){const n=[...this.found.values()];this.found.clear(),Object.assign(this.counts,{error:0,warning:0,notice:0});for(const a of n.flatMap(i=>t(i)??[]))this.add(a)}displayPath=t=>this.root===this.cwd&&!(0,o.isAbsolute)(t)&&t!==""?t:(0,M.Iw)(this.cwd,(0,o.resolve)(this.root,t))||".";continueFrom(t){this.root=t.root,this.adjust=t.adjust;for(const n of t.found.values())this.add(n)}copy(){const t=new p(this.cwd);return t.continueFrom(this),t}get errors(){return this.counts.error}get warnings(){return this.counts.warning}async attempt(t){try{return await t()}catch(n){this.report(c(n));return}}sorted(){return[...this.found.values()].sort((t,n)=>l[t.severity]-l[n.severity]||(0,L.n6)(t.file??"",n.file??"")||(t.line??0)-(n.line??0))}add(t){const n=[t.file,t.line,t.code,t.message].join("\0");this.found.has(n)||(this.found.set(n,t),this.counts[t.severity]++)}}function c(m){return m instanceof u.uo?m.diagnostic:(0,u.z3)("internal",`The build stopped unexpectedly: ${(0,y.b)(m)}. If the cause is not plain, please report this as a bug.`)}}),71221:((J,D,e)=>{e.d(D,{q4:()=>Le,vz:()=>Te,AD:()=>Ee});var o=e(76760),g=e(73136),u=e(81400),y=e(54661);const M=new Map([...y.y.map(({option:G,kind:P})=>[G,P==="text"?"string":"switch"]),["token","string"],["cwd","string"],["env","object"],["workers","number"],["onProgress","function"]]);function L(G,P){const C={};for(const[N,ee]of Object.entries(G??{})){const q=ee instanceof URL?l(ee):ee,re=M.get(N)??"switch";q!=null&&(re==="switch"||typeof q===re?C[N]=q:q&&P((0,u.z3)("input-invalid",`The option "${N}" is of type ${typeof q}. Give it a value of type ${re}.`)))}return C}function l(G){return G.protocol==="file:"&&G.host===""?(0,g.fileURLToPath)(G):G.href}var p=e(70026),c=e(56107),m=e(25562),t=e(90299),n=e(36419),a=e(99751),i=e(73024);const _=["configs","images"],k=64,d=4;class F{folder;shelf;shards=new Map;constructor(P,C){this.folder=P,this.shelf=C}get(P){return this.shardOf(P).stored.get(P)}keep(P,C){this.shardOf(P).used.set(P,C)}save(){try{(0,i.mkdirSync)(this.folder,{recursive:!0});for(const P of(0,i.readdirSync)(this.folder))!this.shards.has(P)&&!_.includes(P)&&(0,i.rmSync)((0,o.join)(this.folder,P),{recursive:!0,force:!0});for(const[P,{stored:C,used:N}]of this.shards)C.size===N.size&&[...N].every(([q,re])=>C.get(q)===re)||this.write(P,N)}catch{}}shardOf(P){const C=`documents-${P.charAt(0)}`;let N=this.shards.get(C);return N||this.shards.set(C,N={stored:this.read(C),used:new Map}),N}read(P){const C=new Map;try{const N=(0,i.readFileSync)((0,o.join)(this.folder,P));if(N.toString("latin1",0,k)!==(0,t.q)(N.subarray(k)))return C;for(let ee=k;ee<N.length;){const q=ee+k+d,re=q+N.readUInt32LE(ee+k);C.set(N.toString("latin1",ee,ee+k),this.shelf.put(N.subarray(q,re))),ee=re}return C}catch{return new Map}}write(P,C){const N=Buffer.concat([...C].flatMap(([re,ue])=>{const be=Buffer.alloc(k+d,re,"latin1");return be.writeUInt32LE(ue.length,k),[be,ue.read()]})),ee=(0,o.join)(this.folder,`${P}.${process.pid}`),q=(0,i.openSync)(ee,"wx");try{(0,i.writevSync)(q,[Buffer.from((0,t.q)(N),"latin1"),N])}finally{(0,i.closeSync)(q)}(0,i.renameSync)(ee,(0,o.join)(this.folder,P))}}var v=e(48161),E=e(58500),T=e(75919),V=e(38214),S=e(92344);const B=32*n.ty,w=1024*n.ty,I=7,U=3;async function $({tasks:G,tree:P,options:C,workers:N,onParsed:ee}){const q=x(G),re=({batch:xe,documents:ce})=>{q[xe]?.forEach((Oe,de)=>ce[de]&&ee(Oe,ce[de])),q[xe]=void 0};let ue=0,be=q.length;const Fe=Math.min(N??r(q),Math.max(0,q.length-1)),we=Array.from({length:Fe},()=>{const xe={origin:P.origin,options:C},ce=new T.Worker((0,V.C)("dist/worker.js"),{workerData:xe,execArgv:[]}),Oe=()=>{if(be-1<=ue)return;const de={batch:--be,tasks:q[be]??[]};ce.postMessage(de)};ce.on("message",de=>{re(de),Oe()}),ce.on("error",()=>{});for(let de=0;de<U;de++)Oe();return ce});try{for(;ue<q.length;ue++){const xe=q[ue];xe&&re({batch:ue,documents:await(0,S.G)(xe,P,C)}),xe&&we.length>0&&await(0,E.setImmediate)()}}finally{for(const xe of we)xe.terminate()}}function r(G){const P=G.flat().reduce((C,N)=>C+(N?.bytes.length??0),0);return Math.min((0,v.availableParallelism)()-1,Math.floor(P/w),I)}function x(G){const P=[];let C=1/0;for(const N of G)C>=B&&(P.push([]),C=0),P.at(-1)?.push(N),C+=N.bytes.length;return P}var s=e(77598);const b=32*n.lv,A=new FinalizationRegistry(G=>(0,i.close)(G,()=>{}));class z{roomInMemory;descriptor;fileLength=0;scratch=Buffer.allocUnsafeSlow(n.lv);constructor(P=b){this.roomInMemory=P}put(P){this.roomInMemory-=P.length;const C=this.roomInMemory<0?this.append(P):void 0;return C===void 0?new X(P):new Q(this,C,P.length)}readAt(P,C,N=Buffer.allocUnsafe(C)){if((0,i.readSync)(this.descriptor??-1,N,0,C,P)===C)return N;throw new Error("a temporary file was cut short")}textAt(P,C){const N=C<=this.scratch.length?this.scratch:void 0;return this.readAt(P,C,N).toString("utf8",0,C)}append(P){try{return this.descriptor??=this.open(),(0,i.writeSync)(this.descriptor,P,0,P.length,this.fileLength)<P.length?void 0:(this.fileLength+=P.length,this.fileLength-P.length)}catch{this.roomInMemory=1/0;return}}open(){const P=(0,o.join)((0,v.tmpdir)(),`zeropress-${(0,s.randomUUID)()}`),C=(0,i.openSync)(P,"wx+",384);return A.register(this,C),(0,i.unlinkSync)(P),C}}class X{bytes;constructor({buffer:P,byteOffset:C,length:N}){this.bytes=Buffer.from(P,C,N)}get length(){return this.bytes.length}read(P,C){return this.bytes.subarray(P,C)}text(P,C){return this.bytes.toString("utf8",P,C)}}class Q{shelf;position;length;constructor(P,C,N){this.shelf=P,this.position=C,this.length=N}read(P=0,C=this.length){return this.shelf.readAt(this.position+P,C-P)}text(P,C){return this.shelf.textAt(this.position+P,C-P)}}var te=e(97877);class Me{reused=0;shelf=new z;cache;settings;known=new Map;isChanged=()=>!0;constructor(P,C){this.cache=P===void 0?void 0:new F(P,this.shelf),this.settings=C}startRound(P){this.isChanged=P,this.reused=0}async load(P,C){const{tree:N,files:ee,publication:q,report:re}=P,ue=(0,t.q)(JSON.stringify([m.x,m.l,C])),be=JSON.stringify([N.origin,C.sourceFolder]),Fe=this.known.get(be),we=Fe?.salt===ue?Fe.entries:void 0,xe=ae=>N.origin.kind==="git"||!(this.isChanged(ae)||this.isChanged(N.realPath?.(ae)??ae)),ce=new Map,Oe=new Map,de=new Map,De=({document:ae})=>ae.summary.includes.every(({path:ke,hash:ye})=>(de.has(ke)||de.set(ke,ve(N,ke)),de.get(ke)===ye));for(const ae of ee){const ke=we?.get(ae);if(ke&&xe(ae)&&De(ke)){ce.set(ae,ke);continue}try{const ye=ie(N,ae);if(!q.admitsText(ae,ye))continue;const Re=(0,t.q)(ue,`${ae}\0`,ye),Pe=this.find(ae,Re);Pe&&De(Pe)?ce.set(ae,Pe):Oe.set({file:ae,bytes:ye},Re)}catch(ye){if(!(ye instanceof u.uo))throw ye;re(ye.diagnostic),q.withhold(ae,{kind:"unpublished",reason:"it cannot be read"})}}this.reused+=ce.size;const Ce=(ae,ke)=>{ce.set(ae.file,{key:Oe.get(ae)??"",document:new te.x(this.shelf.put(ke))}),Oe.delete(ae),this.settings.onProgress?.({stage:"read",done:ce.size,total:ee.length})};await $({tasks:Oe.keys(),tree:N,options:C,workers:this.settings.workers,onParsed:Ce}),this.known.set(be,{salt:ue,entries:ce});const Ie=new Map;for(const ae of ee){const ke=ce.get(ae);ke&&Ie.set(ae,ke.document)}return Ie}saveCache(){for(const{entries:P}of this.known.values())for(const{key:C,document:N}of P.values())this.cache?.keep(C,N.encoded);this.cache?.save()}find(P,C){for(const{entries:ee}of this.known.values())if(ee.get(P)?.key===C)return ee.get(P);const N=this.cache?.get(C);return N&&{key:C,document:new te.x(N)}}}function ie(G,P){const C=G.size(P);if(C<=n.b1.pageBytes)return G.read(P);const N=`This page is ${(0,n.z3)(C)}, and the limit is ${(0,n.z3)(n.b1.pageBytes)}. Split it, or add it to "exclude".`;throw new u.uo((0,u.z3)("page-too-large",N,{file:P}))}function ve(G,P){try{return G.kind(P)==="file"&&(0,a.S)(G,P)&&G.size(P)<=n.b1.includeBytes?(0,t.q)(G.read(P)):null}catch{return null}}var _e=e(89657),pe=e(38770),fe=e(17184),he=e(96359);async function Ee(G,P,C){const N=Date.now(),ee=[],q=L(G,Fe=>ee.push(Fe)),re={...q,...P(q)},ue=new _e.r((0,p.p7)(re));ee.forEach(ue.report);const be=(0,p.x5)({...re,source:await ue.attempt(()=>Te(re,ue))});return ue.errors===0&&(0,p.vb)(be,ue.report),C??=new Me(Le(re),re),{started:N,options:re,locations:be,diagnostics:ue,store:C}}function Le(G){return G.cache===!1?void 0:(0,o.join)((0,p.p7)(G),".zeropress","cache")}async function Te(G,P){const C=(0,p.p7)(G);if(G.source||!G.wholeRepository&&Ve((0,o.join)(C,"docs"),G))return G.source;const{root:N}=(0,he.W)(C,C,G.env??process.env);if(G.wholeRepository)return N;P&&(P.root=N);const{findSource:ee}=await e.e(4e3).then(e.bind(e,44e3)),q=await ee(new fe.C(N),(0,pe.Iw)(N,C).normalize(),Le(G));return q===void 0?void 0:(0,o.join)(N,q)}function Ve(G,{config:P}){if(!(0,pe.lQ)(G))return!1;const C=new fe.C(G),N=ee=>C.list(ee).some(({name:q,kind:re})=>re!=="folder"&&(0,c.sl)(q))||C.list(ee).some(({name:q,kind:re})=>re==="folder"&&N((0,c.uJ)(ee,q)));return!!P||C.kind(".zeropress")==="folder"||N("")}}),76276:((J,D,e)=>{e.d(D,{O:()=>Ue,s:()=>ot});var o=e(51687),g=e(70026),u=e(81400),y=e(81221),M=e(56107);function L({generator:f,layer:h,passedOver:O,source:R},j,W,K){const H=[...j.folders,...j.locales,...j.versions].flatMap(Z=>Z.source===void 0?[]:(0,M.uJ)(W,Z.source)).filter(Z=>Z!==R).map(K),Y=[`The site's settings were read from this ${f} config.`,H.length>0&&`It also publishes ${H.join(", ")}.`,O.length>0&&`These have no effect here: ${[...new Set(O)].join(", ")}.`,'Our own config lies over it, and "import": false there turns it off.'];return(0,u.lm)("import-read",Y.filter(Boolean).join(" "),{file:h.file})}var l=e(30864),p=e(60625),c=e(82758);async function m(f,h,O,R){for(const j of(0,l.hK)(f,h)){const W=await(0,c.X)(f,j,()=>{},R).then(H=>H?.source,H=>{if(H instanceof u.uo)return j.folder;throw H});if(W===void 0||W===h||f.kind(W)!=="folder")continue;const K=`No source was named, so "${O(h)}" was built, which is not this ${p.D[j.name].label} site. To publish that site with its addresses and its navigation, set the source to "${O(W)||"."}".`;return(0,u.lm)("import-other-site",K,{file:j.file})}}var t=e(38770),n=e(17184),a=e(96359),i=e(75219),_=e(37332),k=e(76760),d=e(27624),F=e(93132),v=e(96295),E=e(72020),T=e(78248);const V=".zeropress/data",S=/^([^.].*)\.(?:ya?ml|json)$/is;function B(f,h){const O=new n.C(f),R={};try{for(const{name:j,kind:W}of O.list(V)){const K=S.exec(j)?.[1];if(K===void 0||W==="folder")continue;const H=(0,k.join)(f,V,j);W!=="file"?h((0,u.lm)("data-skipped","This is not a plain file, so it is not read. Put a copy in its place.",{file:H})):Object.hasOwn(R,K)?h((0,u.z3)("data-name-clash",`Another data file is also named ${(0,F.h)(K)}. Rename one of them.`,{file:H})):(0,d.P5)(R,K,w(O,`${V}/${j}`,H,h))}}catch(j){if(!(j instanceof u.uo))throw j;h(j.diagnostic)}return R}function w(f,h,O,R){const j=(0,v.qg)(f.size(h),O,R)?(0,E.g)(f.read(h),O,R):void 0;return j===void 0?null:(0,T.c)(j,O,R)?.value??null}var I=e(90761),U=e(38214),$=e(86842);class r{root;report;isBundled;tree;found=new Map;constructor(h,O,R=!1){this.root=h,this.report=O,this.isBundled=R,this.tree=new n.C(h)}find(h){let O=this.found.get(h);if(!O&&!(0,M.PS)(h)&&!h.startsWith("/")&&this.tree.kind(h)==="file"){const R=(0,k.join)(this.root,h),j=()=>this.tree.read(h);let W;const K=()=>W??=(0,E.g)(j(),R,this.report)??"";O={path:h,file:R,isBundled:this.isBundled,bytes:j,text:K},this.found.set(h,O)}return O}filesIn(h){return this.tree.list(h).flatMap(({name:O})=>this.find((0,M.uJ)(h,O))??[])}filesBelow(h){return this.tree.list(h).flatMap(({name:O,kind:R})=>{const j=(0,M.uJ)(h,O);return R==="folder"&&!(0,M.PS)(j)?this.filesBelow(j):this.find(j)??[]})}}var x=e(77636),s=e(87921);const b=`${s.CA}/theme.js`,A=`${s.CA}/print-page.css`,z=[`${s.CA}/theme.css`,`${s.CA}/custom.css`];function X(f,{ownTemplates:h,hasScript:O,hasPrintPage:R,urls:j},W){const K=h.length===0&&f.own?Q(f.own):[],H=O&&!f.find(b)?Me(W):[],Y=f.filesBelow(s.CA).filter(({path:ne,isBundled:le})=>R||!le||ne!==A),Z=(0,x.d)([...new Set([...Y,...K,...H])],{files:f,urls:j,rootUrl:{css:ne=>(0,$.hd)(ne,j.base),script:ne=>ne},isNamed:({path:ne})=>ne===z[0]||h.some(({text:le})=>le().includes(te(ne))),report:W}),oe=new Set([...z,...K.map(({path:ne})=>ne)]);return{outputs:Z.outputs,urls:new Map([...Z.urls].map(([ne,le])=>[te(ne),le])),stylesheets:[...oe].flatMap(ne=>Z.urls.get(ne)??[])}}function Q(f){return[...f.filesIn(s.CA),...f.filesIn("")].filter(({path:h})=>(0,M.je)(h)==="css")}function te(f){return(0,M.RY)(s.CA,f)??`../${f}`}function Me(f){const h=new r((0,U.C)("dist/client"),f,!0).find("theme.js");if(h)return[{...h,path:b}];const O="The package is incomplete: dist/client/theme.js is missing. Reinstall it.";throw new u.uo((0,u.z3)("theme-asset-missing",O))}function ie(f,h){const O=(0,$.Ob)(f.headEnd??"",h),R=(0,$.Ob)(f.bodyEnd??"",h);return j=>{const W=O?pe(j,ve(j),O):j;return R?pe(W,_e(W),R):W}}function ve(f){const h=f.search(/<\/head\s*>/i);return h===-1?f.search(/<(?:body|header|nav|main|article|div|h1|p)[\s>]/i):h}function _e(f){const h=f.lastIndexOf("</body>");return h===-1?f.search(/<\/(?:body|html)\s*>/i):h}function pe(f,h,O){return h===-1?f+O:f.slice(0,h)+O+f.slice(h)}var fe=e(94536),he=e(47440),Ee=e(80616);const Le=new RegExp(`(${he.$6.source})`);function Te(f){if(typeof f!="string"||f==="")return f;const h=R=>`<bdi>${(0,fe.ZD)(R)}</bdi>`;if(!he.Cp.test(f))return/^[^a-z]|[^a-z]$/i.test(f)?(0,Ee.q)(h(f)):f;const O=f.split(Le).map((R,j)=>j%2&&(0,he.tX)(R)?h(R):(0,fe.ZD)(R));return(0,Ee.q)(O.length>1?`<bdi dir="rtl">${O.join("")}</bdi>`:O.join(""))}var Ve=e(12845);const G={front_page:"home",page:"page",post:"post",folder:"listing",taxonomy:"listing",post_index:"posts",tag:"posts",category:"posts",author:"posts",archive:"archive",print:"print",not_found:"not-found"};function P(f){const h=new Set(f?.filesBelow("layouts").map(({path:W})=>W)),O=W=>`layouts/${W}.njk`,R=W=>h.has(O(W)),j=f?.find(O("page"))?.text().includes(Ve.A+O("page"))??!1;return({page:W,route:K})=>{if(W.layout&&R(W.layout))return O(W.layout);const H=G[K.type],Y=(H==="home"||H==="post")&&W.document_type!=="generated",Z=j&&(H==="post"||W.hero!==null),oe=W.layout==="page"||R("page")&&!R(H)&&!Z;return O(Y&&oe?"page":H)}}const C=String.raw`\{#[^]*?#\}`,N=String.raw`(\{[{%]-?)([^]*?[}%]\})`,ee=new RegExp(String.raw`${C}|${N}|\n\s*`,"g"),q=16;function re(f){let h=0;return f.replace(ee,(O,R,j,W)=>{if(R){const Y=R+`
`.repeat(h)+j;return h=0,Y}const K=W+O.length,H=O.startsWith(`
`)?ue(f.slice(Math.max(0,W-q),W),f.slice(K,K+2)):"";return h+=O.split(`
`).length-H.split(`
`).length,H})}function ue(f,h){return/^(?:<\/|>)/.test(h)?"":/<\/\w+>$/.test(f)?`
`:/(?:>|[%#]\}|^)$/.test(f)||h==="{%"?"":" "}var be=e(57174);function Fe({site:f,page:h,start:O},R){const{name:j="",text:W="",tagline:K="",image:H=null,actions:Y=[]}=h.hero??{},Z=Y.some(({url:le})=>!(0,y.tb)(le)&&!le.startsWith("#")),oe=O&&!Z?[{title:R("home.start"),url:O.url}]:[],ne=f.repository&&!h.hero?[{title:f.repository.label,url:f.repository.url}]:[];return{name:W&&j,text:W||j||f.title,tagline:K||f.description||h.description,image:H??(f.logo&&{...f.logo,alt:""}),actions:[...Y,...oe,...ne]}}function we({blogs:f,taxonomies:h,pagination:O,route:R},j){const W=f.filter(({current:Y})=>Y),K=(W.length>0?W:f).flatMap(({title:Y,url:Z,archive_url:oe},ne,le)=>le.length>1?[{title:Y,url:Z}]:[{title:j("blog.all"),url:Z},{title:j("title.archive"),url:oe}]),H=O?.pages[0]?.url??R.url;return[...K,...h].filter(({url:Y})=>Y!==H)}const xe=12,ce=5,Oe=52,de=28,De=12,Ce=6;function Ie(f,h,O){const{site:R,page:j,blogs:W,books:K,versions:H,locales:Y}=f,Z=f.menus.primary?.items??[],oe=h.sidebar==="menu"&&(Z.length>1||Z.some(Re)),ne=oe?Z:f.navigation,le=[K.length>0,H.length>1,Y.length>1].filter(Boolean).length,se=W.filter(({url:ge})=>ge!==R.home_url&&!ke(Z,ge)),me=[...Z,...se].map(({title:ge})=>ge).join("   ").length+xe*le;return{menu:Z,menu_is_sidebar:oe,menu_width:me,has_long_menu:!oe&&Z.length>2&&me+ce*R.links.length>Oe,unnamed_blogs:se,has_switchers:le>0,sidebar:ne,has_sidebar:oe||f.navigation.length>1||f.navigation.some(ge=>ge.is_group||ge.url!==R.home_url),expands_sidebar:oe||ae(ne),sidebar_has_state:ne.length>De||ne.some(Re),has_outline:j.toc.length>0&&!j.hero&&!f.posts,has_pictures:j.diagram_script!==""||String(j.html).includes("<img"),shows_repository:R.repository!==null&&!R.links.some(ye(R.repository.url)),hero:Fe(f,O),blog_links:we(f,O),has_icon:String(f.meta.head_tags).includes('rel="icon"')}}function ae(f){return f.reduce((O,{children:R})=>O+1+R.length,0)<=de||f.length<=Ce&&!f.some(O=>O.open&&Re(O))}function ke(f,h){return f.some(O=>O.url===h||ke(O.children,h))}function ye(f){return({url:h})=>h.startsWith(f)&&/^(?:\.git)?(?:\/?$|\/(?:-\/)?tree\/)/.test(h.slice(f.length))}function Re({children:f}){return f.length>0}function Pe(f,h,{urls:O,hasPrintPage:R},j){const W=f.own?.filesBelow("").filter(Be)??[],K=X(f,{ownTemplates:W,hasScript:h.script,hasPrintPage:R,urls:O},j),H=P(f.own),Y=new be.A(Ke(f));let Z,oe=!1;const ne=se=>{const me=String(se),ge=K.urls.get(me)??K.urls.get(me.replace(/^(?:\.?\/)?(?:assets\/)?/,""));if(ge!==void 0)return ge;const We=(0,I.a)((0,I.p)(me,K.urls.keys()))||" Add it to the theme's assets folder.";throw new u.uo((0,u.z3)("theme-asset-missing",`There is no asset "${me}".${We}`,Y.place))},le=(se,me)=>Z?.translate(String(se),me);Object.assign(Y.globals,{asset:ne,t:le,stylesheets:K.stylesheets,theme:h}),Y.filters.bidi=se=>oe?Te(se):se,Y.filters.url=se=>se==null?"":Z?.url(String(se));for(const{path:se}of W)try{Y.templates.named(se)}catch(me){if(!(me instanceof u.uo))throw me;j(me.diagnostic)}return{assets:K.outputs,features:{search:h.script,diagrams:h.script},render(se,me){return Z=me,oe=se.direction==="rtl",Y.renderPage(H(se),Object.assign(se,{shell:Ie(se,h,Z.translate)}))}}}function Be({path:f}){return f.endsWith(".njk")}function Ke(f){return{load(h){const O=f.find(h);if(!O)return;const R=O.isBundled?re(O.text()):O.text();return{path:O.path,file:O.file,isBundled:O.isBundled,text:R}},names:()=>f.filesBelow("").map(({path:h})=>h)}}var He=e(69358);function Ge(f,h){const O=f.flat().filter(({path:K})=>K.endsWith(".json")),R=new Map,j=new Map,W=K=>{const H=R.get(K)??Ze(K,h);return R.set(K,H),H};for(const K of O)K.isBundled||W(K);return K=>{let H=j.get(K);if(!H){const Y=Qe(K).flatMap(Z=>O.filter(oe=>Ye(oe)===Z));H=Je(new Map(Y.reverse().flatMap(Z=>[...W(Z)]))),j.set(K,H)}return H}}function Je(f){return(h,O)=>{const R=f.get(h)??h;return O?R.replace(/\{(\w+)\}/g,(j,W)=>Object.hasOwn(O,W)?String(O[W]):j):R}}function Ye({path:f}){return Ae((0,M.Vb)(f).slice(0,-5))}function Ae(f){return f.toLowerCase().replaceAll("_","-")}function Qe(f){const h=Ae(f),[O=""]=h.split("-"),R=O==="en"?[]:[`${O}-${Xe(h)}`];return[...new Set([h,...R,O,"en"])]}function Xe(f){try{return new Intl.Locale(f).maximize().script?.toLowerCase()??""}catch{return""}}function Ze(f,h){const O=new Map,R=(0,He.o)(f,h);for(const[j,W]of Object.entries(R?.value??{}))if(typeof W=="string")O.set(j,W);else{const K=`The translation of "${j}" is not text. Write flat keys, each with a string.`;h((0,u.z3)("theme-translation",K,R?.placeOf(j)))}return O}const je={name:"docs",script:!0,sidebar:"navigation"},Se={...je,name:"plain",script:!1},$e=[je,{...je,name:"docs1"},{...je,name:"docs2",sidebar:"menu"},Se];async function qe(f,h){const O=new Set;try{const R=await et(f,j=>{O.add(j.severity),h(j)});return O.has("error")?void 0:R}catch(R){if(!(R instanceof u.uo))throw R;h(R.diagnostic);return}}async function et(f,h){const O=f.themeFolder===void 0?void 0:rt(f.themeFolder,h),R=new r((0,U.C)("theme-docs"),h,!0),j=O&&ze(O)?await tt(O,R,f,h):Pe(new Ve.h(O,R),nt(f),f,h);if(!j)return;const K=[new r((0,k.join)(f.sourceFolder,".zeropress"),h),O,R].map(Y=>Y?.filesIn("translations")??[]),H=ie(f.customHtml,f.urls.base);return{...j,translator:Ge(K,h),render:(Y,Z)=>H(j.render(Y,Z))}}async function tt(f,h,O,R){const j=(await e.e(9515).then(e.bind(e,39515))).runtimeTheme(f,O.urls,R);if(!j||!O.hasPrintPage)return j;const W=Pe(new Ve.h(void 0,h),Se,O,R);return{...j,assets:[...j.assets,...W.assets],render:(K,H)=>(K.print?W:j).render(K,H)}}function nt({name:f,themeFolder:h}){const O=$e.find(W=>W.name===f);if(O||h!==void 0)return O??je;const R=$e.map(W=>W.name),j=`There is no bundled theme "${f}". Use one of ${R.join(", ")}, or name a folder with theme-path.`;throw new u.uo((0,u.z3)("theme-unknown",j+(0,I.a)((0,I.p)(f,R))))}function rt(f,h){if(!(0,t.lQ)(f)){const W="There is no such theme folder. Set theme-path to the folder that holds the theme's files.";throw new u.uo((0,u.z3)("theme-folder-missing",W,{file:f}))}const O=new r(f,h),R=[...O.filesBelow("layouts"),...O.filesBelow("partials")].filter(Be),j=[...O.filesBelow("assets"),...O.filesIn("translations"),...Q(O)];if(R.length+j.length===0&&!ze(O)){const W="This folder holds nothing that a theme uses. Add layouts/NAME.njk, partials/NAME.njk, assets/custom.css or translations/, or a theme.json for a ZeroPress theme.";throw new u.uo((0,u.z3)("theme-empty",W,{file:f}))}return O}function ze(f){return f.find("theme.json")?.text().includes('"runtime"')?!0:f.find("layout.html")!==void 0&&!f.filesBelow("").some(Be)}var at=e(71221);async function ot(f){const{options:h,locations:O,diagnostics:R}=f,{report:j}=R,W=Ue(f),K=R.errors,H=await(0,_.L)(new n.C(W.repository.root),W,j,h.siteUrl||void 0),{loaded:Y,imported:Z}=H;if(!it(f,W,H)||R.errors>K)return;R.adjustWith((0,o.m)(Y,j)),Z&&j(L(Z,Y.config,W.sourceFolder,R.displayPath)),await st(f,W,H);const oe=h.env??process.env,ne=h.token?(await e.e(8869).then(e.bind(e,98869))).openForgeApi(h.token,oe):void 0,le=Y.config.site.url??await ut(ne,oe.GITHUB_ACTIONS==="true",j),se=new y.f(le,Y.config.routes.style),me=[],ge=Ne=>{me.push(Ne),j(Ne)},We=await qe({name:h.theme||"docs",themeFolder:O.theme,sourceFolder:O.source,urls:se,customHtml:Y.html,hasPrintPage:Y.config.site.print},ge),mt=B(O.source,ge),ct=new i.z(W.repository,ne);return We&&{workspace:W,loaded:Y,imported:Z,urls:se,theme:We,data:mt,themeFaults:me,dates:ct}}function Ue({options:f,locations:h,diagnostics:O}){const R=(0,a.W)(h.source,h.cwd,f.env??process.env),j=W=>(0,t.Iw)(R.root,W).normalize();return O.root=R.root,{repository:R,sourceFolder:j(h.source),publicFolder:j(h.publicFolder),publicOutside:(0,t.R4)(R.root,h.publicFolder)?void 0:h.publicFolder,configFile:h.config,passOver:[h.destination,h.theme].flatMap(W=>W===void 0?[]:j(W)),isWholeRepository:f.wholeRepository===!0,cacheFolder:(0,at.q4)(f)}}async function st({options:f,diagnostics:h},O,R){const{repository:j,sourceFolder:W,isWholeRepository:K,cacheFolder:H}=O;if(f.source||K||R.hasOwnConfig||R.imported?.isWhole)return;const Y=await m(new n.C(j.root),W,h.displayPath,H);Y&&h.report(Y)}function it({locations:f,diagnostics:{report:h}},O,{loaded:R,imported:j}){const{sourceFolder:W,publicFolder:K,repository:H,isWholeRepository:Y}=O,Z=W===""||(0,t.R4)(f.source,f.cwd),oe=j?j.source===W:R.config.dialect!==void 0;if(Y&&H.history==="none"){const ne=`whole-repository publishes what git tracks, and this is no git repository. ${H.refusal??'Run "git init" and "git add", or name a source.'}`;h((0,u.z3)("folder-missing",ne))}else if(K===""&&W!=="")h((0,u.z3)("folder-overlap","This is the root of a repository, all of which would be published. Name a folder inside it, such as public.",{file:H.root}));else if(Z&&!Y&&!oe)h((0,g.lB)(f));else return!0;return!1}async function ut(f,h,O){const R=await f?.pagesUrl()??{unknown:'Set site-url, or "site.url" in the config.'};if("url"in R)return R.url;h&&O((0,u.lm)("site-url-unknown",`The site's URL is unknown, so it is built for the root of a host, with no sitemap or feed; under a path such as /repo/ it would be unstyled. ${R.unknown}`))}}),96359:((J,D,e)=>{e.d(D,{W:()=>T});var o=e(76760),g=e(81221),u=e(38770);const y={label:"GitHub",file:"blob",folder:"tree",raw:"raw",edit:"edit"},M={label:"GitLab",file:"-/blob",folder:"-/tree",raw:"-/raw",edit:"-/edit"},L={label:"Bitbucket",file:"src",folder:"src",raw:"raw",edit:"src",editQuery:"?mode=edit"};function l(w,I,U){const $=p(new URL(w),I,U);if(!$)return;const r=(x,s)=>`${w}/${x}/${(0,g.O0)(I.name+(s&&`/${s}`))}`;return{label:$.label??new URL(w).hostname,url:w,name:w.slice(w.lastIndexOf("/")+1),fileUrl:x=>r($.file,x),folderUrl:x=>r($.folder,x),rawUrl:x=>r($.raw,x),editUrl:x=>I.kind==="branch"?r($.edit,x)+($.editQuery??""):void 0}}function p({hostname:w,origin:I,pathname:U},$,r){if(w.includes("github")||w.endsWith(".ghe.com"))return y;if(w.includes("gitlab")||w===r.CI_SERVER_HOST)return M;if(w==="bitbucket.org")return L;if(/codeberg|gitea|forgejo/.test(w))return{file:`src/${$.kind}`,folder:`src/${$.kind}`,raw:`raw/${$.kind}`,edit:"_edit"};if(I===r.GITHUB_SERVER_URL)return y;if(!/(?:azure|visualstudio|amazonaws)\.com$|bitbucket/.test(w))return{...U.split("/").length>3?M:y,label:void 0}}var c=e(32740),m=e(73024),t=e(56107),n=e(93016),a=e(22556);function i(w,I,U){const $=new Map([["",void 0]]);function r(s){if(!$.has(s)){const b=(0,m.existsSync)((0,o.join)(I,s,".git"));$.set(s,b?{folder:s,forge:k((0,o.join)(I,s),U)}:r((0,t.gN)(s)))}return $.get(s)}function x(s,b){const A=r(s==="folderUrl"?b:(0,t.gN)(b));return A?A.forge?.[s](_(A,b))??w.folderUrl(A.folder):w[s](b)}return{...w,fileUrl:s=>x("fileUrl",s),folderUrl:s=>x("folderUrl",s),rawUrl:s=>x("rawUrl",s),editUrl(s){const b=r((0,t.gN)(s));return b?b.forge?.editUrl(_(b,s)):w.editUrl(s)}}}function _({folder:w},I){return I.slice(w.length+1)}function k(w,I){const U=(0,a.J)(w,I);if(U===void 0||U.endsWith(".wiki"))return;const $=(0,n.jW)(w,I);return $&&l(U,$,I)}var d=e(82215),F=e(56957);const v={kind:"branch",name:"main"},E='Git will not read this repository, because another user owns it. If you trust it, run "git config --global --add safe.directory" with its path.';function T(w,I,U){const $=(0,d.S)(U),[r,x]=(0,c.QS)(w,["rev-parse","--is-shallow-repository","--show-toplevel"],{env:U}),s=x!==void 0&&(0,u.R4)((0,o.resolve)(x),w);if(s&&(0,o.resolve)(x)===w&&(0,o.dirname)(w)!==w){const Q=T((0,o.dirname)(w),I,U);if(Q.history!=="none"&&(0,u.R4)(Q.root,I)&&!(0,u.R4)(w,I))return{...Q,history:"none"}}const b=Q=>Q!==void 0&&(0,u.R4)(Q,w),A=s?(0,o.resolve)(x):[$.workspace,I].find(b)??(0,o.dirname)(w),z=!s&&(0,F.aG)(w)!==void 0&&(0,c.Fv)(w,U);let X;return{root:A,history:s?r==="true"?"shallow":"whole":"none",refusal:z?E:void 0,forge(Q,te){X??=s?V(A,$,U):S(A,$,U);const Me=Q?B(Q):void 0,ie=Me?.url??X.url;if(ie===void 0)return;const ve=te?(0,n.JR)(A,te,U):Me?.ref??X.ref??v,_e=l(ie,ve,U);return _e&&!te?i(_e,A,U):_e}}}function V(w,I,U){const $=(0,a.J)(w,U),r=$?$.toLowerCase()===I.url?.toLowerCase():w===I.workspace;return{url:$??(r?I.url:void 0),ref:(0,n.jW)(w,U,r?I.run:void 0,(0,n.ur)(U))}}function S(w,I,U){return I.url!==void 0&&w===(I.workspace??w)?{url:I.url,ref:I.run?.ref}:{url:void 0,ref:(0,n.ur)(U)}}function B(w){const I=(0,a.n)(/^[\w-]+\/[\w.-]+$/.test(w)?`https://github.com/${w}`:w),[,U,$]=/^(\w+:\/\/[^/]+\/[^/]+\/.+?)(?:\/-)?\/tree\/(.+)$/.exec(I??"")??[];return $?{url:U,ref:{kind:"branch",name:(0,g.t4)($)}}:{url:I,ref:void 0}}}),38214:((J,D,e)=>{e.d(D,{C:()=>p});var o=e(73024),g=e.n(o),u=e(76760),y=e.n(u),M=e(73136),L=e.n(M);let l;function p(m){return l??=c((0,u.dirname)((0,M.fileURLToPath)(import.meta.url))),(0,u.join)(l,m)}function c(m){if((0,o.existsSync)((0,u.join)(m,"theme-docs")))return m;if((0,u.dirname)(m)===m)throw new Error("The package is incomplete: theme-docs/ is missing. Reinstall it.");return c((0,u.dirname)(m))}}),93016:((J,D,e)=>{e.d(D,{JR:()=>y,OR:()=>L,jW:()=>u,rd:()=>g,ur:()=>M});var o=e(32740);function g(l){const[,p,c]=/^refs\/(?:(tags)|heads|remotes\/[^/]+)\/(.+)$/.exec(l)??[];return c===void 0||c==="HEAD"?void 0:{kind:p?"tag":"branch",name:c}}function u(l,p,c,m){const t=g((0,o.QS)(l,["symbolic-ref","--quiet","HEAD"],{env:p})[0]??"");if(t)return t;const n=["log","-1","--no-show-signature","--decorate=full","--format=%H%n%D"],[a,i=""]=(0,o.QS)(l,n,{env:p});if(c&&(c.commit===void 0||c.commit===a))return c.ref;const _=i.split(", ").flatMap(d=>g(d.replace(/^tag: /,""))??[]);return m??_.find(({kind:d})=>d==="tag")??c?.ref??_[0]??(a===void 0?void 0:{kind:"commit",name:a})}function y(l,p,c){const m=["refs/tags/","refs/heads/","refs/remotes/","refs/remotes/origin/"].map(n=>n+p),t=(0,o.QS)(l,["for-each-ref","--format=%(refname)",...m],{env:c});return g(m.find(n=>t.includes(n))??p)??{kind:"commit",name:p}}function M(l){const p=l.CI_COMMIT_BRANCH||l.CI_MERGE_REQUEST_SOURCE_BRANCH_NAME||l.CF_PAGES_BRANCH||l.VERCEL_GIT_COMMIT_REF||l.NETLIFY&&l.HEAD;return p?{kind:"branch",name:p}:void 0}function L(l,p){const c=(...a)=>(0,o.QS)(l,a,{env:p}).flatMap(i=>g(i)??[]),[m]=c("symbolic-ref","--quiet","refs/remotes/origin/HEAD"),[t]=c("symbolic-ref","--quiet","HEAD"),n=c("for-each-ref","--format=%(refname)","refs/heads/main","refs/heads/master");return(m??n.find(({name:a})=>a===t?.name)??n[0]??t)?.name}}),22556:((J,D,e)=>{e.d(D,{J:()=>y,n:()=>u});var o=e(32740);const g=/^(?:(?:alt)?ssh\.)?(github|gitlab)(?:\.com)?(?:[-_]\w+)*$/;function u(M){const L=M.includes("://")?null:/^(?:[^/]*@)?([\w.-]{2,}):(?!\\)(.+)$/.exec(M),l=L?`ssh://${L[1]}/${L[2]}`:M.replace(/^git\+/,"");if(!URL.canParse(l))return;const p=new URL(l),c=p.pathname.replace(/\/+/g,"/").replace(/(?:\.git)?\/?$/,"");if(!(p.hostname===""||c===""||(c+p.search+p.hash).includes("@"))){if(/^https?:$/.test(p.protocol))return p.origin+c;if(/^(?:ssh|git|ssh\+git):$/.test(p.protocol))return`https://${p.hostname.toLowerCase().replace(g,"$1.com")}${c}`}}function y(M,L){const l=new Map;for(const p of(0,o.QS)(M,["remote","--verbose"],{env:L})){const[,c="",m=""]=/^(.+?)\t(.+) \(fetch\)/.exec(p)??[],t=u(m);t&&l.set(c,t)}return l.get("origin")??l.get("upstream")??[...l.values()][0]}}),35015:((J,D,e)=>{e.d(D,{F:()=>y});var o=e(76760),g=e.n(o),u=e(56107);function y(M,L){return{origin:{...M.origin,root:(0,o.join)(M.origin.root,L)},list:l=>M.list((0,u.uJ)(L,l)),kind:l=>M.kind((0,u.uJ)(L,l)),size:l=>M.size((0,u.uJ)(L,l)),read:l=>M.read((0,u.uJ)(L,l)),head:l=>M.head((0,u.uJ)(L,l)),linkTarget:l=>M.linkTarget((0,u.uJ)(L,l)),isTracked:l=>M.isTracked((0,u.uJ)(L,l))}}}),82215:((J,D,e)=>{e.d(D,{S:()=>L,_:()=>p});var o=e(73024),g=e.n(o),u=e(93016),y=e(22556),M=e(56957);function L(t){const n=t.GITHUB_SERVER_URL||"https://github.com";return{url:t.GITHUB_REPOSITORY?(0,y.n)(`${n}/${t.GITHUB_REPOSITORY}`):void 0,workspace:(0,M.B3)(t),run:l(t)}}function l(t){const n=t.GITHUB_SHA,a=n?{ref:{kind:"commit",name:n}}:void 0;if(t.GITHUB_HEAD_REF)return c(t)?a:{ref:{kind:"branch",name:t.GITHUB_HEAD_REF}};const i=t.GITHUB_REF_TYPE==="tag"?"tags":"heads",_=(0,u.rd)(t.GITHUB_REF||`refs/${i}/${t.GITHUB_REF_NAME??""}`);return _&&!_.name.startsWith("gh-readonly-queue/")?{ref:_,commit:n}:a}function p(t){const{GITHUB_EVENT_NAME:n,GITHUB_BASE_REF:a,GITHUB_SHA:i}=t;if(!(n?/^pull_request(?:_target)?$/.test(n):a))return;const{base:_,head:k}=m(t)?.pull_request??{};return{base:_?.sha??a??"",head:k?.sha,merge:n==="pull_request"?i:void 0}}function c(t){const n=m(t)?.pull_request?.head;return n!==void 0&&n.repo?.full_name!==t.GITHUB_REPOSITORY}function m(t){try{return JSON.parse((0,o.readFileSync)(t.GITHUB_EVENT_PATH??"","utf8"))}catch{return}}}),63359:((J,D,e)=>{e.d(D,{Aw:()=>M,P6:()=>u,S9:()=>y,XX:()=>L,n6:()=>l,wn:()=>p});const o=new Set(["adr","api","ci","cli","css","faq","html","http","json","rfc","sdk","ui","url"]),g=/^(?!\d{4}-\d\d|\d+\.\d)(?:(\d+)[-._ ]+|\[[^\]]*\] +)(?=[^-._ ])/;function u(c){return c.replace(g,"")}function y(c){const m=g.exec(c)?.[1];return m===void 0?void 0:Number(m)}function M(c){return u(c.replace(/^\d{4}-\d\d-\d\d[-_ ]+(?=.)/,"")).split(/(?:[_ ]|(?<!\d)-|-(?!\d))+/).filter(t=>t!=="").map(t=>o.has(t)?t.toUpperCase():t).join(" ").replace(/^\p{Ll}(?!\p{Lu})/u,t=>t.toUpperCase())||c}function L(c){return`${c.normalize("NFD").replace(/\p{M}/gu,"").toLowerCase().replace(/\d+/g,t=>t.padStart(16,"0")).replace(/[-_]/g," ")}\0${c}`}function l(c,m){return c<m?-1:c>m?1:0}function p(c,m){return c===m?0:(c??1/0)-(m??1/0)}}),75219:((J,D,e)=>{e.d(D,{z:()=>n,Y:()=>a});var o=e(81400),g=e(31421),u=e(32740);const y=6e4,M=["-c","log.follow=false","log","--no-show-signature","--root","--no-renames","--name-only","-z","-c","--format=/%ct"];async function L(_,k,d="HEAD"){const F=new Map;if(k.length===0||d.startsWith("-"))return{dates:F};const v=new Set(k.flatMap(S=>[S.normalize()||".",S.normalize("NFD")||"."]));let E="",T=!1;const V=await c(_,[...M,d,"--",...v],S=>{const B=S.startsWith("/");if(B)E=p(Number(S.slice(1)));else{const w=(T?S.replace(/^\n/,""):S).normalize();w!==""&&E!==""&&!F.has(w)&&F.set(w,E)}T=B});return{dates:F,gap:l(V,_,d)}}function l(_,k,d){if(_!=="finished"){if(_==="slow")return`Git was stopped after reading the history for ${y/1e3} seconds. Run "git commit-graph write --reachable --changed-paths" before the build.`;if((0,u.QS)(k,["rev-parse","--quiet","--verify",d]).length!==0)return(0,u.QS)(k,["config","--get-regexp",String.raw`^remote\..*\.promisor$`]).length>0?'This clone leaves out the folders of earlier commits. Clone with the filter "blob:none" instead, or with no filter.':'Git could not read the whole history. Run "git fsck" to see why, or clone again.'}}function p(_){const k=new Date(_*1e3);return Number.isNaN(k.getTime())?"":k.toISOString()}async function c(_,k,d){const F=(0,g.spawn)("git",(0,u.D5)(_,k),{env:{...(0,u._K)(),GIT_NO_LAZY_FETCH:"1",GIT_FLUSH:"0"},stdio:["ignore","pipe","ignore"],windowsHide:!0}),v=new Promise(V=>F.on("error",V).on("close",V)),E=setTimeout(()=>F.kill(),y).unref();let T="";for await(const V of F.stdout.setEncoding("utf8")){const S=(T+V).split("\0");T=S.pop()??"",S.forEach(d)}return clearTimeout(E),await v===0?"finished":F.killed?"slow":"failed"}const m={dates:new Map},t='This clone is shallow, and the API did not give them. Give actions/checkout "fetch-depth: 0".';class n{repository;api;logs=new Map;constructor(k,d){this.repository=k,this.api=d}prepare(k,d){k.loaded.config.markdown.updated_at!=="none"&&this.log(d)}async dated(k,d,F){const v=({meta:b})=>b.updatedSource??k.loaded.config.markdown.updated_at,E=[...d.contents.values()],T=E.filter(b=>!b.meta.updated&&v(b)!=="none"),V=T.length>0||F?await this.log(d):m,S=b=>A=>!b.dates.has(a(d,A.file)),B=this.repository.history==="shallow",w=T.filter(b=>v(b)==="git"),I=B||V.gap!==void 0?w.filter(S(V)):[],U=I.map(({file:b})=>a(d,b)),$=I.length>0&&await this.api?.commitDates(U,i(d))||m,r=$.gap??V.gap??(B&&$.dates.size===0?t:this.repository.refusal),x=(B?w:T).filter(S(V)).filter(S($)).length;r!==void 0&&x>0&&k.report((0,o.lm)("dates-unknown",`${x===1?"One page has":`${x} pages have`} no last-updated date. ${r}`));const s=b=>{const A=a(d,b.file),z=V.dates.get(A)??$.dates.get(A),X=b.meta.updated?.value??(v(b)==="none"?void 0:z);return[b.file,z??X?{...b,committedAt:z,updatedAt:X}:b]};return{...d,contents:new Map(E.map(s))}}log(k){const{root:d,history:F}=this.repository;if(F!=="whole")return Promise.resolve(m);const{mounts:v,readme:E,tree:T,files:V}=k,S=T.realPath?[...V.pages.keys()].map(U=>a(k,U)).filter(U=>!V.pages.has(U)):[],B=[...v.filter(({hasPages:U})=>U).map(({folder:U})=>U),...E?[E]:[],...S],w=JSON.stringify([i(k),B]),I=this.logs.get(w)??L(d,B.filter(U=>T.kind(U)!==void 0),i(k));return this.logs.set(w,I),I}}function a({tree:_},k){return _.realPath?.(k)??k}function i({tree:{origin:_}}){return _.kind==="git"?_.commit:void 0}}),37332:((J,D,e)=>{e.d(D,{L:()=>l});var o=e(6943),g=e(35015),u=e(69544),y=e(82758);async function M(p,c){const{tree:m,sourceFolder:t,siteUrl:n,cacheFolder:a}=p,i=await(0,o.Hz)({...p,source:(0,g.F)(m,t)}),_=new u.S(m),d=p.imports&&i.isReadable&&i.values.import!==!1?await(0,y.D)(_,t,c,a):void 0,F=i.values.follow_symlinks??d?.layer.config.follow_symlinks,v=(0,g.F)(F?_:m,t);return{...await(0,o.kp)(i,d?.layer,{source:v,siteUrl:n},c),imported:d,isReadable:i.isReadable,hasOwnConfig:Object.keys(i.values).length>0}}var L=e(38770);function l(p,c,m,t){const{repository:n,sourceFolder:a,configFile:i,cacheFolder:_,isWholeRepository:k}=c,d={tree:p,sourceFolder:a,configFile:i,siteUrl:t,cacheFolder:_,imports:!k};if(i===void 0||p.origin.kind==="disk")return M(d,m);const F=(0,L.Iw)(n.root,i).normalize(),v=p.kind(F)==="file"?()=>p.read(F):void 0;return M({...d,readConfigFile:v},m)}}),78248:((J,D,e)=>{e.d(D,{c:()=>l});var o=e(29279),g=e(96295),u=e(82214),y=e(56107),M=e(75937);const L=new Map([["json",o.p],["jsonc",o.p],["toml",u.M]]);function l(p,c,m,t){if(!(0,g.qg)(Buffer.byteLength(p),c,m))return;const n=L.get((0,y.je)(c))??(i=>(0,M.G)(i,t)),a=(0,g.qx)((0,g.x6)(n,p),c,m);return a&&{value:p.trim()===""?null:a.value,lines:a.lines,spellings:a.spellings}}}),33048:((J,D,e)=>{e.d(D,{$:()=>i,v:()=>a});var o=e(29279),g=e(27624),u=e(96295),y=e(82214),M=e(86153),L=e(36419),l=e(72020);function p(v){const E=v.search(/[^ \t\n]/);if(!(E===-1||E>0&&v[E-1]!==`
`))return v[E]==="{"?m(v,E):c(v,E)}function c(v,E){const T=/^(---|\+\+\+)(?: ?(ya?ml|toml|json|js|javascript))?[ \t]*(?=\n)/.exec(v.slice(E));if(!T)return;const[V,S="",B=S==="+++"?"toml":"yaml"]=T,w=S==="+++"?/\n\+\+\+[ \t]*(?:\n|$)/g:/\n(?:-{3,}|\.\.\.)[ \t]*(?:\n|$)/g;w.lastIndex=E+V.length;const I=w.exec(v),U=v.slice(E+V.length,I?I.index+1:void 0);return{language:B,fence:S,source:v.slice(0,E)+U,end:I?w.lastIndex:void 0}}function m(v,E){if(!/^\{\s*"[^"\n]*"\s*:/.test(v.slice(E,E+1e3)))return;const T={language:"json",fence:"}"};let V=0,S=!1;for(let B=E;B<v.length;B++){const w=v[B];if(S&&w==="\\")B++;else if(S)S=w!=='"'&&w!==`
`;else if(w==='"')S=!0;else if(w==="{")V++;else if(w==="}"&&--V===0){const I=/^[ \t]*(?:\n|$)/.exec(v.slice(B+1));return I?{...T,source:v.slice(0,B+1),end:B+1+I[0].length}:void 0}}return v[E+1]===`
`?{...T,source:v,end:void 0}:void 0}function t({language:v,source:E,end:T}){if(v==="toml")return/^[ \t]*[\w."-]+[ \t]*[=:]/m.test(E);if(v!=="yaml")return!0;const V=E.slice(0,L.b1.frontMatterBytes).split(`
`),S=I=>/^[ \t]*["']?[a-z_$][\w.-]*["']?[ \t]*(?::(?:\s|$)|= )/.test(I),B=V.find(I=>I.trim()!==""&&!I.startsWith("#"));return B===void 0?!1:S(B)?!0:T!==void 0&&!/^\s*\n\n\S/.test(E)&&(V.some(S)||/^(?:\{\s*"|[a-z_]+:(?!\/))/.test(B))}var n=e(75937);function a(v,E,T){const V={values:{},lines:{},spellings:{}},S=p(v)??_(v),B=S&&d(S);if(!S||!B)return{frontMatter:V,markdown:v,lineOffset:0};const w=(0,u.qx)(B,E,T),I=S.end??0;return{frontMatter:w?{values:(0,M.O)(w.value)?w.value:{},lines:w.lines,spellings:w.spellings}:{...V,isUnreadable:!0},markdown:v.slice(I),lineOffset:(0,l.m)(v,I)-1}}function i(v,E){return v.code!=="data-syntax"||/^\W*(?:draft|status|published|password|level)\W*[:=]/im.test(E)?v:{...v,severity:"warning",message:`${v.message} Until then, the front matter is ignored.`}}function _(v){const E=k(v),T=E>0&&v.slice(0,E).replace(/[^\n]/g,""),V=T===!1?void 0:p(T+v.slice(E));if(!(T===!1||V?.end===void 0||!t(V)||!/^\W*(?:draft|status|published)\W*[:=]/im.test(V.source)&&F(V)instanceof g.fL))return{...V,end:V.end-T.length+E}}function k(v){const E=/\s*(?:<!--[^]*?-->|\{\/\*[^]*?\*\/\}|\[[^\]\n]*\]: (?:#|<>) .*)[ \t]*(?=\n|<!--)/y;let T=0;for(;E.test(v);)T=E.lastIndex;return T}function d(v){const E=F(v);if(E instanceof g.fL)return t(v)?E:void 0;const{value:T}=E;if(T===null||(0,M.O)(T)){const S=Object.keys(T??{}).some(w=>/^[a-z_$][\w.-]*$/.test(w));return v.language==="yaml"&&!S&&/^\s*\n\n\S/.test(v.source)?void 0:E}if(!t(v))return;const V='This front matter holds no keys. Write each entry as "key: value", with a space after the colon.';return new g.fL(V,(0,l.m)(v.source,v.source.search(/\S/)))}function F({language:v,fence:E,source:T,end:V}){if(V===void 0)return new g.fL(`This front matter never ends. Close it with a line of "${E}".`,1);const S=Buffer.byteLength(T);if(S>L.b1.frontMatterBytes){const B=`${(0,L.z3)(S)}, and the limit is ${(0,L.z3)(L.b1.frontMatterBytes)}`;return new g.fL(`This front matter is ${B}. Move the data to a file in .zeropress/data/.`,1,!0)}return v==="toml"?(0,u.x6)(y.M,T):v==="json"?(0,u.x6)(o.p,T):v.startsWith("y")?(0,u.x6)(n.G,T):new g.fL("Front matter in JavaScript is never run. Write it as YAML, TOML or JSON.",1)}}),77636:((J,D,e)=>{e.d(D,{d:()=>E});var o=e(90299),g=e(5799),u=e(56107),y=e(4573),M=e(66255),L=e(47313),l=e(87921),p=e(81400),c=e(72020),m=e(12845),t=e(74573);const n=new RegExp(String.raw`${t.w6}|@import\s*(${t.MA}|${t.Om})([^;{}]*)(?:;|$)|${t.MA}|${t.Om}`,"gi"),a=/^(layer\b(?:\(([^)]*)\))?)?\s*(?:supports(\((?:[^()]|\((?:[^()]|\([^()]*\))*\))*\)))?\s*(.*)$/is;function i(T,{files:V,mapUrl:S,onInline:B,report:w}){const I=[];function U(r,x){const s=r.isBundled?(0,t.xm)(r.text()):r.text().replace(/^@charset "[^"]*";/,""),b=Q=>(0,t.sM)(Q,te=>S(te,r)),A=[...x,r];let z="",X=0;for(const{0:Q,1:te,2:Me="",index:ie}of s.matchAll(n)){if(te===void 0)continue;z+=b(s.slice(X,ie)),X=ie+Q.length;const ve=(0,t.Ht)(te),_e=(0,l.AB)(ve,r),pe=_e===void 0?void 0:V.find(_e),fe={file:r.file,line:(0,c.m)(s,ie)};if(pe&&A.includes(pe)){const he=m.A+pe.path,Ee=V.find(he)?`To import the bundled file, write "${he}".`:"Remove the import.";w((0,p.$e)("theme-import",`"${ve}" imports itself, so this import is left out. ${Ee}`,fe))}else pe?(B(pe),z+=_(U(pe,A),Me.trim())):(_e!==void 0&&!/^(?:\/|\.\.\/)/.test(ve)&&w((0,p.$e)("theme-import",`The theme has no stylesheet "${ve}". Add it, or correct the path.`,fe)),I.push(`${b(Q.replace(/;?$/,";"))}
`))}return z+b(s.slice(X))}const $=U(T,[]);return I.join("")+$}function _(T,V){const[,S,B="",w,I]=a.exec(V)??[];return[S&&`@layer ${B}`,I&&`@media ${I}`,w&&`@supports ${w}`].reduce(($,r)=>r?`${r} {
${$}}
`:$,T)}const k=new Set(["js","mjs","webmanifest"]),d=/\.min\.m?js$|\/vendor\//;function F(T,{files:V,urls:S,rootUrl:B,report:w}){const I=[],U=[],$=(b,A)=>{const z=A===void 0?void 0:V.find(A);return z&&`\0${I.push(z)-1}\0${(0,l.jT)(b)}`},r=(b,A)=>{const z=(0,l.AB)(b,A),X=$(b,z);return X!==void 0?X:(0,L.Q)(b)?B.css(b):z===void 0||(0,u.hs)(z)?b:S.file(z)+(0,l.jT)(b)},x=(b,A)=>{const z=(0,l.AB)(b,T),X=$(b,z?.startsWith(`${l.CA}/`)?z:void 0),Q=A||!d.test(T.path)||/^\/(?:_zeropress|assets)\//.test(b);return X??((0,L.Q)(b)&&Q?B.script(b):b)};return{content:(()=>{const b=(0,u.je)(T.path);if(b==="css")return i(T,{files:V,mapUrl:r,onInline:z=>U.push(z),report:w});const A=T.bytes();return T.isBundled||!k.has(b)||!(0,y.isUtf8)(A)||A.includes(0)?A:(0,M.y)(A.toString(),x)})(),references:I,parts:U}}const v=10;function E(T,V){const S=(0,g.B)(s=>F(s,V)),B=(0,g.B)(s=>(0,o.q)(s.path,S(s).content)),w=s=>{const b=new Set(s);for(const A of b)for(const z of S(A).references)b.add(z);return[...b]},I=(0,g.B)(s=>{const b=(0,o.q)(V.urls.base,...w([s]).map(B)).slice(0,v),A=(0,u.RY)(l.CA,s.path)??s.path;return`${l.CA}/${A.replace(/(?:\.[^./]*)?$/,z=>`.${b}${z}`)}`}),U=s=>V.urls.file(I(s)),$=({content:s,references:b})=>{if(typeof s!="string")return s;const A=b.map(U);return s.replace(/\0(\d+)\0/g,(z,X)=>A[Number(X)]??"")},r=new Set;for(const s of T.toSorted((b,A)=>b.path.split("/").length-A.path.split("/").length))if(!r.has(s))for(const b of S(s).parts)r.add(b);const x=w(T.filter(s=>!r.has(s)||V.isNamed(s)));return{outputs:x.map(s=>({path:I(s),...!s.isBundled&&{source:s.file},render:()=>$(S(s))})),urls:new Map(x.toReversed().map(s=>[s.path,U(s)]))}}}),87921:((J,D,e)=>{e.d(D,{AB:()=>M,CA:()=>y,jT:()=>L});var o=e(56107),g=e(81221),u=e(12845);const y="assets";function M(l,p){if((0,g.tb)(l))return;const c=(0,g.t4)((0,g.iM)(l).path);if(c!=="")return c.startsWith(u.A)?c:c.startsWith("/")?c.startsWith(`/${y}/`)?(0,o.uJ)(c.slice(1)):void 0:(0,o.uJ)((0,o.gN)(p.path),c)}function L(l){return l.slice((0,g.iM)(l).path.length)}}),86842:((J,D,e)=>{e.d(D,{Ob:()=>y,X9:()=>L,hd:()=>M});var o=e(81221),g=e(67032),u=e(47313);function y(l,p){return p===""?l:(0,g.r)(l,(c,m)=>m||/\.[a-z][a-z\d]*$/i.test((0,o.iM)(c).path)?M(c,p):c)}function M(l,p){return(0,u.Q)(l)&&!L(l,p)?p+l:l}function L(l,p){return l.startsWith(p)&&/^(?:[/?#]|$)/.test(l.slice(p.length,p.length+1))}}),80616:((J,D,e)=>{e.d(D,{_:()=>y,q:()=>u});var o=e(18115),g=e.n(o);function u(M){return new(g()).runtime.SafeString(M)}function y(M){return M instanceof g().runtime.SafeString}}),69358:((J,D,e)=>{e.d(D,{o:()=>L});var o=e(99547),g=e.n(o),u=e(81400),y=e(86153),M=e(72020);function L({file:c,text:m},t){const n=l(m());if((0,y.O)(n))return{value:n,placeOf:i=>({file:c,line:(0,M.m)(m(),m().indexOf(JSON.stringify(i)))})};t((0,u.z3)("theme-json","This file is not one valid JSON object. Check its braces, quotes and commas.",{file:c,line:(0,M.m)(m(),p(m()))}))}function l(c){try{return JSON.parse(c)}catch{return}}function p(c){const m=[];try{(0,o.parseTree)(c,m,{disallowComments:!0})}catch{}return m[0]?.offset??0}}),57174:((J,D,e)=>{e.d(D,{A:()=>U});var o=e(81400),g=e(90761),u=e(56107),y=e(45617),M=e(12845),L=e(18115),l=e.n(L),p=e(76297),c=e.n(p);const m=l(),{transform:t}=c(),{runtime:n}=m;class a extends n.Frame{set(r,x,s){s||r.includes(".")?super.set(r,x,s):this.variables[r]=x}push(r){return new a(this,r)}}const i=/[&"'<>\\]/,_={...n,Frame:a,suppressValue($,r){return typeof $=="string"&&!i.test($)?$:n.suppressValue($,r)}};var k=e(90299);const d=new Map([["00d7e5cb57b9feedf0d25d742c4ec25c1993f0167d66c26e8eb8921fe08cee6f",`function root(env, context, frame, runtime, cb) {
var lineno = 0;
var colno = 0;
var output = "";
try {
runtime = env.runtime;
var parentTemplate = null;
var macro_t_1 = runtime.makeMacro(
["items"], 
[], 
function (l_items, kwargs) {
var callerFrame = frame;
frame = new runtime.Frame();
kwargs = kwargs || {};
if (Object.prototype.hasOwnProperty.call(kwargs, "caller")) {
frame.set("caller", kwargs.caller); }
frame.set("items", l_items);
var t_2 = "";env.mark = firstMark + 1;
t_2 += "<ol>";
frame = frame.push();
var t_5 = l_items;
if(t_5) {t_5 = runtime.fromIterator(t_5);
var t_4 = t_5.length;
for(var t_3=0; t_3 < t_5.length; t_3++) {
var t_6 = t_5[t_3];
frame.set("item", t_6);
frame.set("loop", { index: t_3 + 1, index0: t_3, revindex: t_4 - t_3, revindex0: t_4 - t_3 - 1, first: t_3 === 0, last: t_3 === t_4 - 1, length: t_4 });
env.mark = firstMark + 3;
t_2 += "<li><a href=\\"";
env.mark = firstMark + 3;
t_2 += runtime.suppressValue(runtime.memberLookup((t_6),"url"), env.opts.autoescape);
env.mark = firstMark + 5;
t_2 += "\\">";
if(runtime.memberLookup((t_6),"number")) {
env.mark = firstMark + 5;
t_2 += "<b>";
env.mark = firstMark + 5;
t_2 += runtime.suppressValue(runtime.memberLookup((t_6),"number"), env.opts.autoescape);
env.mark = firstMark + 5;
t_2 += "</b> ";
;
}
env.mark = firstMark + 5;
t_2 += runtime.suppressValue(env.resume(firstMark + 5, (env.mark = firstMark + 5, env.getFilter("bidi").call(context, runtime.memberLookup((t_6),"title")))), env.opts.autoescape);
env.mark = firstMark + 5;
t_2 += "</a>\\n";
if(runtime.memberLookup((runtime.memberLookup((t_6),"children")),"length")) {
env.mark = firstMark + 6;
t_2 += runtime.suppressValue(env.resume(firstMark + 6, (env.mark = firstMark + 6, (lineno = 5, colno = 40, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, "contents"), "contents", context, [runtime.memberLookup((t_6),"children")])))), env.opts.autoescape);
;
}
env.mark = firstMark + 6;
t_2 += "</li>\\n";
;
}
}
frame = frame.pop();
env.mark = firstMark + 8;
t_2 += "</ol>\\n";
;
frame = callerFrame;
return new runtime.SafeString(t_2);
});
context.addExport("contents");
context.setVariable("contents", macro_t_1);
env.mark = firstMark + 10;
output += "<nav class=\\"zp-print-contents\\" aria-labelledby=\\"zp-contents\\"><h1 id=\\"zp-contents\\">";
env.mark = firstMark + 10;
output += runtime.suppressValue(env.resume(firstMark + 12, (env.mark = firstMark + 12, (lineno = 11, colno = 2, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, "t"), "t", context, ["title.contents"])))), env.opts.autoescape);
env.mark = firstMark + 12;
output += "</h1>\\n";
env.mark = firstMark + 13;
output += runtime.suppressValue(env.resume(firstMark + 13, (env.mark = firstMark + 13, (lineno = 12, colno = 11, runtime.callWrap(macro_t_1, "contents", context, [runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "print")),"contents")])))), env.opts.autoescape);
env.mark = firstMark + 13;
output += "</nav>\\n";
if(parentTemplate) {
parentTemplate.rootRenderFunc(env, context, frame, runtime, cb);
} else {
cb(null, output);
}
;
} finally {} }
return {
root: root
};
`],["0dd44880fba7b28f8bcfd2260fb4cdb20f9d5ba13adaf2e1a1473d4c48ab6dab",`function root(env, context, frame, runtime, cb) {
var lineno = 0;
var colno = 0;
var output = "";
try {
runtime = env.runtime;
var parentTemplate = null;
env.mark = firstMark + 1;
output += "<ul class=\\"zp-listing\\">";
frame = frame.push();
var t_3 = runtime.contextOrFrameLookup(context, frame, "listing");
if(t_3) {t_3 = runtime.fromIterator(t_3);
var t_2 = t_3.length;
for(var t_1=0; t_1 < t_3.length; t_1++) {
var t_4 = t_3[t_1];
frame.set("entry", t_4);
frame.set("loop", { index: t_1 + 1, index0: t_1, revindex: t_2 - t_1, revindex0: t_2 - t_1 - 1, first: t_1 === 0, last: t_1 === t_2 - 1, length: t_2 });
env.mark = firstMark + 2;
output += "<li";
if(runtime.memberLookup((t_4),"count")) {
env.mark = firstMark + 3;
output += " class=\\"zp-group\\"";
;
}
env.mark = firstMark + 3;
output += ">";
if(runtime.memberLookup((t_4),"url")) {
env.mark = firstMark + 4;
output += "<a href=\\"";
env.mark = firstMark + 4;
output += runtime.suppressValue(runtime.memberLookup((t_4),"url"), env.opts.autoescape);
env.mark = firstMark + 5;
output += "\\">";
env.mark = firstMark + 5;
output += runtime.suppressValue(env.resume(firstMark + 5, (env.mark = firstMark + 5, env.getFilter("bidi").call(context, runtime.memberLookup((t_4),"title")))), env.opts.autoescape);
env.mark = firstMark + 5;
output += "</a>\\n";
;
}
else {
env.mark = firstMark + 6;
output += "<strong>";
env.mark = firstMark + 6;
output += runtime.suppressValue(env.resume(firstMark + 7, (env.mark = firstMark + 7, env.getFilter("bidi").call(context, runtime.memberLookup((t_4),"title")))), env.opts.autoescape);
env.mark = firstMark + 7;
output += "</strong>\\n";
;
}
if(runtime.memberLookup((t_4),"excerpt")) {
env.mark = firstMark + 9;
output += "<p>";
env.mark = firstMark + 9;
output += runtime.suppressValue(env.resume(firstMark + 10, (env.mark = firstMark + 10, env.getFilter("bidi").call(context, runtime.memberLookup((t_4),"excerpt")))), env.opts.autoescape);
env.mark = firstMark + 10;
output += "</p>\\n";
;
}
if(runtime.memberLookup((runtime.memberLookup((t_4),"children")),"length")) {
env.mark = firstMark + 12;
output += "<ul>";
frame = frame.push();
var t_7 = runtime.memberLookup((t_4),"children");
if(t_7) {t_7 = runtime.fromIterator(t_7);
var t_6 = t_7.length;
for(var t_5=0; t_5 < t_7.length; t_5++) {
var t_8 = t_7[t_5];
frame.set("child", t_8);
frame.set("loop", { index: t_5 + 1, index0: t_5, revindex: t_6 - t_5, revindex0: t_6 - t_5 - 1, first: t_5 === 0, last: t_5 === t_6 - 1, length: t_6 });
env.mark = firstMark + 14;
output += "<li><a href=\\"";
env.mark = firstMark + 14;
output += runtime.suppressValue(runtime.memberLookup((t_8),"url"), env.opts.autoescape);
env.mark = firstMark + 15;
output += "\\">";
env.mark = firstMark + 15;
output += runtime.suppressValue(env.resume(firstMark + 15, (env.mark = firstMark + 15, env.getFilter("bidi").call(context, runtime.memberLookup((t_8),"title")))), env.opts.autoescape);
env.mark = firstMark + 15;
output += "</a></li>\\n";
;
}
}
frame = frame.pop();
env.mark = firstMark + 16;
output += "</ul>\\n";
;
}
if(runtime.memberLookup((t_4),"count") > runtime.memberLookup((runtime.memberLookup((t_4),"children")),"length")) {
env.mark = firstMark + 19;
output += "<small>";
env.mark = firstMark + 19;
output += runtime.suppressValue(env.resume(firstMark + 20, (env.mark = firstMark + 20, (lineno = 19, colno = 2, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, "t"), "t", context, ["listing.count",{"count": runtime.memberLookup((t_4),"count")}])))), env.opts.autoescape);
env.mark = firstMark + 20;
output += "</small>\\n";
;
}
env.mark = firstMark + 21;
output += "</li>\\n";
;
}
}
frame = frame.pop();
env.mark = firstMark + 23;
output += "</ul>\\n";
if(parentTemplate) {
parentTemplate.rootRenderFunc(env, context, frame, runtime, cb);
} else {
cb(null, output);
}
;
} finally {} }
return {
root: root
};
`],["0e805f1a5eeb01cc1015d7324890303ad2419edac8a6b8fe99fff092b57ac3e3",`function root(env, context, frame, runtime, cb) {
var lineno = 0;
var colno = 0;
var output = "";
try {
runtime = env.runtime;
var parentTemplate = null;
env.mark = firstMark + 1;
output += "<nav class=\\"zp-series\\" aria-label=\\"";
env.mark = firstMark + 1;
output += runtime.suppressValue(env.resume(firstMark + 1, (env.mark = firstMark + 1, (lineno = 0, colno = 39, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, "t"), "t", context, ["series.label"])))), env.opts.autoescape);
env.mark = firstMark + 1;
output += "\\"><p><strong>";
env.mark = firstMark + 1;
output += runtime.suppressValue(env.resume(firstMark + 3, (env.mark = firstMark + 3, env.getFilter("bidi").call(context, runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "page")),"series")),"title")))), env.opts.autoescape);
env.mark = firstMark + 3;
output += "</strong>\\n<small>";
env.mark = firstMark + 4;
output += runtime.suppressValue(env.resume(firstMark + 4, (env.mark = firstMark + 4, (lineno = 3, colno = 11, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, "t"), "t", context, ["series.position",{"position": runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "page")),"series")),"position"),"count": runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "page")),"series")),"count")}])))), env.opts.autoescape);
env.mark = firstMark + 4;
output += "</small></p>\\n<ol>";
frame = frame.push();
var t_3 = runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "page")),"series")),"parts");
if(t_3) {t_3 = runtime.fromIterator(t_3);
var t_2 = t_3.length;
for(var t_1=0; t_1 < t_3.length; t_1++) {
var t_4 = t_3[t_1];
frame.set("part", t_4);
frame.set("loop", { index: t_1 + 1, index0: t_1, revindex: t_2 - t_1, revindex0: t_2 - t_1 - 1, first: t_1 === 0, last: t_1 === t_2 - 1, length: t_2 });
env.mark = firstMark + 7;
output += "<li value=\\"";
env.mark = firstMark + 7;
output += runtime.suppressValue(runtime.memberLookup((t_4),"position"), env.opts.autoescape);
env.mark = firstMark + 8;
output += "\\"><a href=\\"";
env.mark = firstMark + 8;
output += runtime.suppressValue(runtime.memberLookup((t_4),"url"), env.opts.autoescape);
env.mark = firstMark + 9;
output += "\\"";
if(runtime.memberLookup((t_4),"current")) {
env.mark = firstMark + 9;
output += " aria-current=\\"page\\"";
;
}
env.mark = firstMark + 9;
output += ">";
env.mark = firstMark + 9;
output += runtime.suppressValue(env.resume(firstMark + 9, (env.mark = firstMark + 9, env.getFilter("bidi").call(context, runtime.memberLookup((t_4),"title")))), env.opts.autoescape);
env.mark = firstMark + 9;
output += "</a></li>\\n";
;
}
}
frame = frame.pop();
env.mark = firstMark + 11;
output += "</ol></nav>\\n";
if(parentTemplate) {
parentTemplate.rootRenderFunc(env, context, frame, runtime, cb);
} else {
cb(null, output);
}
;
} finally {} }
return {
root: root
};
`],["192313b0b5c620fc9472d46baf9815f7f624f6f55e051f3b4280d8ee9422c9d8",`function root(env, context, frame, runtime, cb) {
var lineno = 0;
var colno = 0;
var output = "";
try {
runtime = env.runtime;
var parentTemplate = null;
env.mark = firstMark + 1;
env.getTemplate("layouts/base.njk", true, file, false, function(t_3,t_2) {
if(t_3) { cb(t_3); return; }
parentTemplate = t_2
for(var t_1 in parentTemplate.blocks) {
context.addBlock(t_1, parentTemplate.blocks[t_1]);
}
env.inherit(context, parentTemplate);
var t_4;
t_4 = runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "route")),"type") == "taxonomy";
frame.set("wide", t_4, true);
if(frame.topLevel) {
context.setVariable("wide", t_4);
}
if(frame.topLevel) {
context.addExport("wide", t_4);
}
(parentTemplate ? function(e, c, f, r, cb) { cb(""); } : context.getBlock("before_content"))(env, context, frame, runtime, function(t_6,t_5) {
if(t_6) { cb(t_6); return; }
output += t_5;
(parentTemplate ? function(e, c, f, r, cb) { cb(""); } : context.getBlock("after_content"))(env, context, frame, runtime, function(t_8,t_7) {
if(t_8) { cb(t_8); return; }
output += t_7;
if(parentTemplate) {
parentTemplate.rootRenderFunc(env, context, frame, runtime, cb);
} else {
cb(null, output);
}
})})});
} finally {} }
function b_before_content(env, context, frame, runtime, cb) {
var lineno = 2;
var colno = 1;
var output = "";
try {
runtime = env.runtime;
var frame = frame.push(true);
env.mark = firstMark + 3;
output += env.include("partials/page-top.njk", file, false, context, frame);
cb(null, output);
;
} finally {} }
function b_after_content(env, context, frame, runtime, cb) {
var lineno = 3;
var colno = 1;
var output = "";
try {
runtime = env.runtime;
var frame = frame.push(true);
if(runtime.contextOrFrameLookup(context, frame, "wide")) {
env.mark = firstMark + 5;
output += env.include("partials/blog-links.njk", file, false, context, frame);
;
}
env.mark = firstMark + 6;
output += env.include("partials/listing.njk", file, false, context, frame);
if(runtime.contextOrFrameLookup(context, frame, "pagination")) {
env.mark = firstMark + 8;
output += env.include("partials/pagination.njk", file, false, context, frame);
;
}
else {
env.mark = firstMark + 10;
output += env.include("partials/pager.njk", file, false, context, frame);
;
}
cb(null, output);
;
} finally {} }
return {
b_before_content: b_before_content,
b_after_content: b_after_content,
root: root
};
`],["1b69d60c32c91e5f6ee9bbf67d563c7e5eb5f81a178ad1417d9fa6e6850c35a7",`function root(env, context, frame, runtime, cb) {
var lineno = 0;
var colno = 0;
var output = "";
try {
runtime = env.runtime;
var parentTemplate = null;
var macro_t_1 = runtime.makeMacro(
["image", "alt", "height"], 
[], 
function (l_image, l_alt, l_height, kwargs) {
var callerFrame = frame;
frame = new runtime.Frame();
kwargs = kwargs || {};
if (Object.prototype.hasOwnProperty.call(kwargs, "caller")) {
frame.set("caller", kwargs.caller); }
frame.set("image", l_image);
frame.set("alt", l_alt);
frame.set("height", l_height);
var t_2 = "";if(runtime.memberLookup((l_image),"dark")) {
env.mark = firstMark + 3;
t_2 += "<img class=\\"zp-light-only\\" src=\\"";
env.mark = firstMark + 3;
t_2 += runtime.suppressValue(runtime.memberLookup((l_image),"src"), env.opts.autoescape);
env.mark = firstMark + 4;
t_2 += "\\" alt=\\"";
env.mark = firstMark + 4;
t_2 += runtime.suppressValue(l_alt, env.opts.autoescape);
env.mark = firstMark + 4;
t_2 += "\\" height=\\"";
env.mark = firstMark + 4;
t_2 += runtime.suppressValue(l_height, env.opts.autoescape);
env.mark = firstMark + 4;
t_2 += "\\"><img class=\\"zp-dark-only\\" src=\\"";
env.mark = firstMark + 4;
t_2 += runtime.suppressValue(runtime.memberLookup((l_image),"dark"), env.opts.autoescape);
env.mark = firstMark + 5;
t_2 += "\\" alt=\\"";
env.mark = firstMark + 5;
t_2 += runtime.suppressValue(l_alt, env.opts.autoescape);
env.mark = firstMark + 5;
t_2 += "\\" height=\\"";
env.mark = firstMark + 5;
t_2 += runtime.suppressValue(l_height, env.opts.autoescape);
env.mark = firstMark + 5;
t_2 += "\\">";
;
}
else {
env.mark = firstMark + 6;
t_2 += "<img src=\\"";
env.mark = firstMark + 6;
t_2 += runtime.suppressValue(runtime.memberLookup((l_image),"src"), env.opts.autoescape);
env.mark = firstMark + 7;
t_2 += "\\" alt=\\"";
env.mark = firstMark + 7;
t_2 += runtime.suppressValue(l_alt, env.opts.autoescape);
env.mark = firstMark + 7;
t_2 += "\\" height=\\"";
env.mark = firstMark + 7;
t_2 += runtime.suppressValue(l_height, env.opts.autoescape);
env.mark = firstMark + 7;
t_2 += "\\">";
;
}
;
frame = callerFrame;
return new runtime.SafeString(t_2);
});
context.addExport("picture");
context.setVariable("picture", macro_t_1);
if(parentTemplate) {
parentTemplate.rootRenderFunc(env, context, frame, runtime, cb);
} else {
cb(null, output);
}
;
} finally {} }
return {
root: root
};
`],["2cab6f807cfb59cf5b88ccafa98db39387a6d933e60746bbef6620fe10653100",`function root(env, context, frame, runtime, cb) {
var lineno = 0;
var colno = 0;
var output = "";
try {
runtime = env.runtime;
var parentTemplate = null;
env.mark = firstMark + 1;
env.getTemplate("layouts/base.njk", true, file, false, function(t_3,t_2) {
if(t_3) { cb(t_3); return; }
parentTemplate = t_2
for(var t_1 in parentTemplate.blocks) {
context.addBlock(t_1, parentTemplate.blocks[t_1]);
}
env.inherit(context, parentTemplate);
(parentTemplate ? function(e, c, f, r, cb) { cb(""); } : context.getBlock("before_content"))(env, context, frame, runtime, function(t_5,t_4) {
if(t_5) { cb(t_5); return; }
output += t_4;
(parentTemplate ? function(e, c, f, r, cb) { cb(""); } : context.getBlock("after_content"))(env, context, frame, runtime, function(t_7,t_6) {
if(t_7) { cb(t_7); return; }
output += t_6;
if(parentTemplate) {
parentTemplate.rootRenderFunc(env, context, frame, runtime, cb);
} else {
cb(null, output);
}
})})});
} finally {} }
function b_before_content(env, context, frame, runtime, cb) {
var lineno = 1;
var colno = 1;
var output = "";
try {
runtime = env.runtime;
var frame = frame.push(true);
env.mark = firstMark + 2;
output += env.include("partials/page-top.njk", file, false, context, frame);
cb(null, output);
;
} finally {} }
function b_after_content(env, context, frame, runtime, cb) {
var lineno = 2;
var colno = 1;
var output = "";
try {
runtime = env.runtime;
var frame = frame.push(true);
if(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "page")),"series")) {
env.mark = firstMark + 4;
output += env.include("partials/series.njk", file, false, context, frame);
;
}
if(runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "page")),"tags")),"length") || runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "page")),"categories")),"length")) {
env.mark = firstMark + 5;
output += env.include("partials/tags.njk", file, false, context, frame);
;
}
env.mark = firstMark + 6;
output += env.include("partials/page-facts.njk", file, false, context, frame);
if(runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "page")),"related")),"length")) {
env.mark = firstMark + 7;
output += env.include("partials/related.njk", file, false, context, frame);
;
}
env.mark = firstMark + 8;
output += env.include("partials/pager.njk", file, false, context, frame);
cb(null, output);
;
} finally {} }
return {
b_before_content: b_before_content,
b_after_content: b_after_content,
root: root
};
`],["2cc4434eb78e754006db523ca7f61f40f8dc4d95f407a196c1bd23c4641336bd",`function root(env, context, frame, runtime, cb) {
var lineno = 0;
var colno = 0;
var output = "";
try {
runtime = env.runtime;
var parentTemplate = null;
var macro_t_1 = runtime.makeMacro(
["item"], 
[], 
function (l_item, kwargs) {
var callerFrame = frame;
frame = new runtime.Frame();
kwargs = kwargs || {};
if (Object.prototype.hasOwnProperty.call(kwargs, "caller")) {
frame.set("caller", kwargs.caller); }
frame.set("item", l_item);
var t_2 = "";if(runtime.memberLookup((l_item),"number")) {
env.mark = firstMark + 3;
t_2 += "<b>";
env.mark = firstMark + 3;
t_2 += runtime.suppressValue(runtime.memberLookup((l_item),"number"), env.opts.autoescape);
env.mark = firstMark + 3;
t_2 += "</b> ";
;
}
if(runtime.memberLookup((l_item),"badge")) {
env.mark = firstMark + 4;
t_2 += "<span>";
env.mark = firstMark + 4;
t_2 += runtime.suppressValue(env.resume(firstMark + 6, (env.mark = firstMark + 6, env.getFilter("bidi").call(context, runtime.memberLookup((l_item),"title")))), env.opts.autoescape);
env.mark = firstMark + 6;
t_2 += " <small class=\\"zp-badge\\">";
env.mark = firstMark + 6;
t_2 += runtime.suppressValue(runtime.memberLookup((l_item),"badge"), env.opts.autoescape);
env.mark = firstMark + 6;
t_2 += "</small></span>";
;
}
else {
env.mark = firstMark + 7;
t_2 += runtime.suppressValue(env.resume(firstMark + 8, (env.mark = firstMark + 8, env.getFilter("bidi").call(context, runtime.memberLookup((l_item),"title")))), env.opts.autoescape);
;
}
;
frame = callerFrame;
return new runtime.SafeString(t_2);
});
context.addExport("label");
context.setVariable("label", macro_t_1);
var macro_t_3 = runtime.makeMacro(
["items", "expand", "dropdown"], 
[], 
function (l_items, l_expand, l_dropdown, kwargs) {
var callerFrame = frame;
frame = new runtime.Frame();
kwargs = kwargs || {};
if (Object.prototype.hasOwnProperty.call(kwargs, "caller")) {
frame.set("caller", kwargs.caller); }
frame.set("items", l_items);
frame.set("expand", l_expand);
frame.set("dropdown", l_dropdown);
var t_4 = "";env.mark = firstMark + 12;
t_4 += "<ul>";
frame = frame.push();
var t_7 = l_items;
if(t_7) {t_7 = runtime.fromIterator(t_7);
var t_6 = t_7.length;
for(var t_5=0; t_5 < t_7.length; t_5++) {
var t_8 = t_7[t_5];
frame.set("item", t_8);
frame.set("loop", { index: t_5 + 1, index0: t_5, revindex: t_6 - t_5, revindex0: t_6 - t_5 - 1, first: t_5 === 0, last: t_5 === t_6 - 1, length: t_6 });
var t_9;
t_9 = runtime.memberLookup((t_8),"is_group") || runtime.memberLookup((runtime.memberLookup((t_8),"children")),"length");
frame.set("is_group", t_9, true);
if(frame.topLevel) {
context.setVariable("is_group", t_9);
}
if(frame.topLevel) {
context.addExport("is_group", t_9);
}
env.mark = firstMark + 15;
t_4 += "<li";
if(runtime.memberLookup((t_8),"is_more")) {
env.mark = firstMark + 16;
t_4 += " class=\\"zp-more\\"";
;
}
else {
if(runtime.contextOrFrameLookup(context, frame, "is_group")) {
env.mark = firstMark + 16;
t_4 += " class=\\"zp-group\\"";
;
}
;
}
env.mark = firstMark + 16;
t_4 += ">";
if(runtime.memberLookup((t_8),"url")) {
env.mark = firstMark + 17;
t_4 += "<a href=\\"";
env.mark = firstMark + 17;
t_4 += runtime.suppressValue(runtime.memberLookup((t_8),"url"), env.opts.autoescape);
env.mark = firstMark + 19;
t_4 += "\\"";
if(runtime.memberLookup((t_8),"current") && !runtime.memberLookup((t_8),"has_current_child")) {
env.mark = firstMark + 20;
t_4 += " aria-current=\\"page\\"";
;
}
else {
if(l_dropdown && runtime.memberLookup((t_8),"open")) {
env.mark = firstMark + 21;
t_4 += " aria-current=\\"true\\"";
;
}
;
}
if(runtime.memberLookup((t_8),"target") == "_blank") {
env.mark = firstMark + 22;
t_4 += " target=\\"_blank\\" rel=\\"noopener noreferrer\\"";
;
}
env.mark = firstMark + 22;
t_4 += ">";
env.mark = firstMark + 22;
t_4 += runtime.suppressValue((runtime.memberLookup((t_8),"number") || runtime.memberLookup((t_8),"badge")?env.resume(firstMark + 23, (env.mark = firstMark + 23, (lineno = 22, colno = 6, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, "label"), "label", context, [t_8])))):env.resume(firstMark + 23, (env.mark = firstMark + 23, env.getFilter("bidi").call(context, runtime.memberLookup((t_8),"title"))))), env.opts.autoescape);
env.mark = firstMark + 23;
t_4 += "</a>";
;
}
else {
if(!runtime.memberLookup((runtime.memberLookup((t_8),"children")),"length")) {
env.mark = firstMark + 24;
t_4 += "<span>";
env.mark = firstMark + 24;
t_4 += runtime.suppressValue(env.resume(firstMark + 25, (env.mark = firstMark + 25, (lineno = 24, colno = 6, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, "label"), "label", context, [t_8])))), env.opts.autoescape);
env.mark = firstMark + 25;
t_4 += "</span>";
;
}
;
}
if(runtime.memberLookup((runtime.memberLookup((t_8),"children")),"length")) {
var t_10;
t_10 = runtime.memberLookup((t_8),"open") || runtime.memberLookup((t_8),"is_expanded") || l_expand;
frame.set("is_open", t_10, true);
if(frame.topLevel) {
context.setVariable("is_open", t_10);
}
if(frame.topLevel) {
context.addExport("is_open", t_10);
}
env.mark = firstMark + 28;
t_4 += "<details";
if(l_dropdown) {
env.mark = firstMark + 29;
t_4 += " class=\\"zp-dropdown\\"";
;
}
else {
if(runtime.contextOrFrameLookup(context, frame, "is_open")) {
env.mark = firstMark + 29;
t_4 += " open";
;
}
;
}
env.mark = firstMark + 29;
t_4 += ">";
if(runtime.memberLookup((t_8),"url")) {
env.mark = firstMark + 31;
t_4 += "<summary aria-label=\\"";
env.mark = firstMark + 31;
t_4 += runtime.suppressValue(runtime.memberLookup((t_8),"title"), env.opts.autoescape);
env.mark = firstMark + 32;
t_4 += "\\"></summary>";
;
}
else {
env.mark = firstMark + 33;
t_4 += "<summary>";
env.mark = firstMark + 33;
t_4 += runtime.suppressValue(env.resume(firstMark + 34, (env.mark = firstMark + 34, (lineno = 33, colno = 6, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, "label"), "label", context, [t_8])))), env.opts.autoescape);
env.mark = firstMark + 34;
t_4 += "</summary>";
;
}
env.mark = firstMark + 35;
t_4 += runtime.suppressValue(env.resume(firstMark + 37, (env.mark = firstMark + 37, (lineno = 36, colno = 5, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, "tree"), "tree", context, [runtime.memberLookup((t_8),"children"),l_dropdown,false])))), env.opts.autoescape);
env.mark = firstMark + 37;
t_4 += "</details>";
;
}
env.mark = firstMark + 39;
t_4 += "</li>";
;
}
}
frame = frame.pop();
env.mark = firstMark + 41;
t_4 += "</ul>";
;
frame = callerFrame;
return new runtime.SafeString(t_4);
});
context.addExport("tree");
context.setVariable("tree", macro_t_3);
if(parentTemplate) {
parentTemplate.rootRenderFunc(env, context, frame, runtime, cb);
} else {
cb(null, output);
}
;
} finally {} }
return {
root: root
};
`],["36cfea322148cf452cde0c8a720e74fa35ffe8e481b2c5bc728527a59b2c7cfe",`function root(env, context, frame, runtime, cb) {
var lineno = 0;
var colno = 0;
var output = "";
try {
runtime = env.runtime;
var parentTemplate = null;
env.mark = firstMark + 1;
output += "<header class=\\"zp-print-bar\\"><a href=\\"";
env.mark = firstMark + 1;
output += runtime.suppressValue(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "site")),"home_url"), env.opts.autoescape);
env.mark = firstMark + 3;
output += "\\">";
env.mark = firstMark + 3;
output += runtime.suppressValue(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "site")),"title"), env.opts.autoescape);
env.mark = firstMark + 3;
output += "</a>\\n";
if(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "theme")),"script")) {
env.mark = firstMark + 4;
output += "<button type=\\"button\\" class=\\"zp-button zp-button--primary\\" data-loading=\\"";
env.mark = firstMark + 4;
output += runtime.suppressValue(env.resume(firstMark + 5, (env.mark = firstMark + 5, (lineno = 4, colno = 2, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, "t"), "t", context, ["print.loading"])))), env.opts.autoescape);
env.mark = firstMark + 5;
output += "\\" hidden>";
env.mark = firstMark + 5;
output += runtime.suppressValue(env.resume(firstMark + 6, (env.mark = firstMark + 6, (lineno = 5, colno = 2, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, "t"), "t", context, ["print.button"])))), env.opts.autoescape);
env.mark = firstMark + 6;
output += "</button>\\n<script type=\\"module\\">let button = document.querySelector('.zp-print-bar button'), label = button.textContent; Object.assign(button, { hidden: false, disabled: true, textContent: button.dataset.loading }); button.onclick = () => print(); addEventListener('load', () => Object.assign(button, { disabled: false, textContent: label })); let diagrams = document.getElementById('zp-diagrams'); if (diagrams) { let frame = document.head.appendChild(document.createElement('iframe')); frame.contentDocument.open(); await import(diagrams.src).catch(reportError); frame.contentDocument.close(); frame.remove(); }<\/script>\\n";
if(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "print")),"diagram_script")) {
env.mark = firstMark + 26;
output += "<script type=\\"module\\" id=\\"zp-diagrams\\" src=\\"";
env.mark = firstMark + 26;
output += runtime.suppressValue(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "print")),"diagram_script"), env.opts.autoescape);
env.mark = firstMark + 27;
output += "\\"><\/script>\\n";
;
}
;
}
env.mark = firstMark + 29;
output += "</header>\\n";
if(parentTemplate) {
parentTemplate.rootRenderFunc(env, context, frame, runtime, cb);
} else {
cb(null, output);
}
;
} finally {} }
return {
root: root
};
`],["38b21d144d631085532a43c1694477409c5acda1ca8cdfe77008d0a686023ac7",`function root(env, context, frame, runtime, cb) {
var lineno = 0;
var colno = 0;
var output = "";
try {
runtime = env.runtime;
var parentTemplate = null;
env.mark = firstMark + 1;
env.getTemplate("layouts/base.njk", true, file, false, function(t_3,t_2) {
if(t_3) { cb(t_3); return; }
parentTemplate = t_2
for(var t_1 in parentTemplate.blocks) {
context.addBlock(t_1, parentTemplate.blocks[t_1]);
}
env.inherit(context, parentTemplate);
var t_4;
t_4 = true;
frame.set("wide", t_4, true);
if(frame.topLevel) {
context.setVariable("wide", t_4);
}
if(frame.topLevel) {
context.addExport("wide", t_4);
}
(parentTemplate ? function(e, c, f, r, cb) { cb(""); } : context.getBlock("before_content"))(env, context, frame, runtime, function(t_6,t_5) {
if(t_6) { cb(t_6); return; }
output += t_5;
(parentTemplate ? function(e, c, f, r, cb) { cb(""); } : context.getBlock("after_content"))(env, context, frame, runtime, function(t_8,t_7) {
if(t_8) { cb(t_8); return; }
output += t_7;
if(parentTemplate) {
parentTemplate.rootRenderFunc(env, context, frame, runtime, cb);
} else {
cb(null, output);
}
})})});
} finally {} }
function b_before_content(env, context, frame, runtime, cb) {
var lineno = 2;
var colno = 1;
var output = "";
try {
runtime = env.runtime;
var frame = frame.push(true);
env.mark = firstMark + 3;
output += env.include("partials/page-top.njk", file, false, context, frame);
cb(null, output);
;
} finally {} }
function b_after_content(env, context, frame, runtime, cb) {
var lineno = 3;
var colno = 1;
var output = "";
try {
runtime = env.runtime;
var frame = frame.push(true);
env.mark = firstMark + 5;
output += env.include("partials/blog-links.njk", file, false, context, frame);
frame = frame.push();
var t_11 = runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "posts")),"items");
if(t_11) {t_11 = runtime.fromIterator(t_11);
var t_10 = t_11.length;
for(var t_9=0; t_9 < t_11.length; t_9++) {
var t_12 = t_11[t_9];
frame.set("post", t_12);
frame.set("loop", { index: t_9 + 1, index0: t_9, revindex: t_10 - t_9, revindex0: t_10 - t_9 - 1, first: t_9 === 0, last: t_9 === t_10 - 1, length: t_10 });
env.mark = firstMark + 6;
output += env.include("partials/post-card.njk", file, false, context, frame);
;
}
}
frame = frame.pop();
if(runtime.contextOrFrameLookup(context, frame, "pagination")) {
env.mark = firstMark + 7;
output += env.include("partials/pagination.njk", file, false, context, frame);
;
}
cb(null, output);
;
} finally {} }
return {
b_before_content: b_before_content,
b_after_content: b_after_content,
root: root
};
`],["3a569cb44d42fba5b5a69f4bd1a66cad593d6ef2720e630c9fef50c64c9f3e54",`function root(env, context, frame, runtime, cb) {
var lineno = 0;
var colno = 0;
var output = "";
try {
runtime = env.runtime;
var parentTemplate = null;
env.mark = firstMark + 1;
env.getTemplate("layouts/page.njk", true, file, false, function(t_3,t_2) {
if(t_3) { cb(t_3); return; }
parentTemplate = t_2
for(var t_1 in parentTemplate.blocks) {
context.addBlock(t_1, parentTemplate.blocks[t_1]);
}
env.inherit(context, parentTemplate);
var t_4;
t_4 = true;
frame.set("wide", t_4, true);
if(frame.topLevel) {
context.setVariable("wide", t_4);
}
if(frame.topLevel) {
context.addExport("wide", t_4);
}
(parentTemplate ? function(e, c, f, r, cb) { cb(""); } : context.getBlock("before_content"))(env, context, frame, runtime, function(t_6,t_5) {
if(t_6) { cb(t_6); return; }
output += t_5;
if(parentTemplate) {
parentTemplate.rootRenderFunc(env, context, frame, runtime, cb);
} else {
cb(null, output);
}
})});
} finally {} }
function b_before_content(env, context, frame, runtime, cb) {
var lineno = 2;
var colno = 1;
var output = "";
try {
runtime = env.runtime;
var frame = frame.push(true);
context.getSuper(env, "before_content", b_before_content, frame, runtime, function(t_7,hole_0) {
if(t_7) { cb(t_7); return; }
hole_0 = runtime.markSafe(hole_0);
env.mark = firstMark + 3;
output += runtime.suppressValue(hole_0, env.opts.autoescape);
if(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "page")),"cover")) {
env.mark = firstMark + 5;
output += "<img class=\\"zp-cover\\" src=\\"";
env.mark = firstMark + 5;
output += runtime.suppressValue(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "page")),"cover"), env.opts.autoescape);
env.mark = firstMark + 5;
output += "\\" alt=\\"";
env.mark = firstMark + 5;
output += runtime.suppressValue(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "page")),"cover_alt"), env.opts.autoescape);
env.mark = firstMark + 5;
output += "\\">";
;
}
var t_8;
t_8 = runtime.contextOrFrameLookup(context, frame, "page");
frame.set("post", t_8, true);
if(frame.topLevel) {
context.setVariable("post", t_8);
}
if(frame.topLevel) {
context.addExport("post", t_8);
}
env.mark = firstMark + 7;
output += env.include("partials/byline.njk", file, false, context, frame);
cb(null, output);
});
} finally {} }
return {
b_before_content: b_before_content,
root: root
};
`],["452877d1098bafafe24446982ee7a76c8873d8d8ff5bacea7bfe576eaa8a7631",`function root(env, context, frame, runtime, cb) {
var lineno = 0;
var colno = 0;
var output = "";
try {
runtime = env.runtime;
var parentTemplate = null;
env.mark = firstMark + 1;
output += "<div class=\\"zp-page-top\\">";
env.mark = firstMark + 2;
output += env.include("partials/breadcrumbs.njk", file, false, context, frame);
if(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "theme")),"script") && runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "page")),"markdown_url") && !runtime.contextOrFrameLookup(context, frame, "posts")) {
env.mark = firstMark + 3;
output += "<button type=\\"button\\" class=\\"zp-copy-page\\" data-url=\\"";
env.mark = firstMark + 3;
output += runtime.suppressValue(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "page")),"markdown_url"), env.opts.autoescape);
env.mark = firstMark + 4;
output += "\\">";
env.mark = firstMark + 4;
output += runtime.suppressValue(env.resume(firstMark + 4, (env.mark = firstMark + 4, (lineno = 3, colno = 27, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, "t"), "t", context, ["copy.page"])))), env.opts.autoescape);
env.mark = firstMark + 4;
output += "</button>\\n";
;
}
env.mark = firstMark + 5;
output += "</div>\\n";
if(parentTemplate) {
parentTemplate.rootRenderFunc(env, context, frame, runtime, cb);
} else {
cb(null, output);
}
;
} finally {} }
return {
root: root
};
`],["487fd8cdee0377bd21597d2b28932e2beebc732be6c47e2aeb079692f79514d0",`function root(env, context, frame, runtime, cb) {
var lineno = 0;
var colno = 0;
var output = "";
try {
runtime = env.runtime;
var parentTemplate = null;
var macro_t_1 = runtime.makeMacro(
["panel", "kind", "label"], 
[], 
function (l_panel, l_kind, l_label, kwargs) {
var callerFrame = frame;
frame = new runtime.Frame();
kwargs = kwargs || {};
if (Object.prototype.hasOwnProperty.call(kwargs, "caller")) {
frame.set("caller", kwargs.caller); }
frame.set("panel", l_panel);
frame.set("kind", l_kind);
frame.set("label", l_label);
var t_2 = "";env.mark = firstMark + 1;
t_2 += "<button type=\\"button\\" class=\\"zp-icon zp-";
env.mark = firstMark + 1;
t_2 += runtime.suppressValue(l_kind, env.opts.autoescape);
env.mark = firstMark + 2;
t_2 += "-open\\" popovertarget=\\"";
env.mark = firstMark + 2;
t_2 += runtime.suppressValue(l_panel, env.opts.autoescape);
env.mark = firstMark + 2;
t_2 += "\\" aria-label=\\"";
env.mark = firstMark + 2;
t_2 += runtime.suppressValue(l_label, env.opts.autoescape);
env.mark = firstMark + 2;
t_2 += "\\"></button>";
;
frame = callerFrame;
return new runtime.SafeString(t_2);
});
context.addExport("opener");
context.setVariable("opener", macro_t_1);
env.mark = firstMark + 5;
output += "<header class=\\"zp-header\\"><a class=\\"zp-skip\\" href=\\"#zp-main\\">";
env.mark = firstMark + 5;
output += runtime.suppressValue(env.resume(firstMark + 7, (env.mark = firstMark + 7, (lineno = 6, colno = 2, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, "t"), "t", context, ["navigation.skip"])))), env.opts.autoescape);
env.mark = firstMark + 7;
output += "</a>\\n";
if(runtime.contextOrFrameLookup(context, frame, "has_sidebar")) {
env.mark = firstMark + 8;
output += runtime.suppressValue(env.resume(firstMark + 8, (env.mark = firstMark + 8, (lineno = 7, colno = 29, runtime.callWrap(macro_t_1, "opener", context, ["zp-sidebar","sidebar",env.resume(firstMark + 8, (env.mark = firstMark + 8, (lineno = 7, colno = 56, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, "t"), "t", context, ["navigation.sidebar"]))))])))), env.opts.autoescape);
;
}
env.mark = firstMark + 9;
output += env.include("partials/brand.njk", file, false, context, frame);
if(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "theme")),"script") && runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "site")),"search")) {
env.mark = firstMark + 10;
output += env.include("partials/search.njk", file, false, context, frame);
;
}
if(runtime.contextOrFrameLookup(context, frame, "has_outline")) {
env.mark = firstMark + 11;
output += runtime.suppressValue(env.resume(firstMark + 11, (env.mark = firstMark + 11, (lineno = 10, colno = 27, runtime.callWrap(macro_t_1, "opener", context, ["zp-toc","toc",env.resume(firstMark + 11, (env.mark = firstMark + 11, (lineno = 10, colno = 46, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, "t"), "t", context, ["navigation.outline"]))))])))), env.opts.autoescape);
;
}
env.mark = firstMark + 11;
output += runtime.suppressValue(env.resume(firstMark + 12, (env.mark = firstMark + 12, (lineno = 11, colno = 7, runtime.callWrap(macro_t_1, "opener", context, ["zp-menu","menu",env.resume(firstMark + 12, (env.mark = firstMark + 12, (lineno = 11, colno = 28, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, "t"), "t", context, ["navigation.menu"]))))])))), env.opts.autoescape);
env.mark = firstMark + 12;
output += "<nav class=\\"zp-menu\\" id=\\"zp-menu\\" popover aria-label=\\"";
env.mark = firstMark + 12;
output += runtime.suppressValue(env.resume(firstMark + 13, (env.mark = firstMark + 13, (lineno = 12, colno = 2, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, "t"), "t", context, ["navigation.menu"])))), env.opts.autoescape);
env.mark = firstMark + 13;
output += "\\">";
env.mark = firstMark + 14;
output += env.include("partials/menu.njk", file, false, context, frame);
if(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "shell")),"has_switchers")) {
env.mark = firstMark + 15;
output += env.include("partials/switchers.njk", file, false, context, frame);
;
}
env.mark = firstMark + 16;
output += env.include("partials/tools.njk", file, false, context, frame);
env.mark = firstMark + 16;
output += "</nav></header>\\n";
if(parentTemplate) {
parentTemplate.rootRenderFunc(env, context, frame, runtime, cb);
} else {
cb(null, output);
}
;
} finally {} }
return {
root: root
};
`],["4a8de0322c56ac15e75589228de60695637a6bc96ca2b128f3d9dc6df0174407",`function root(env, context, frame, runtime, cb) {
var lineno = 0;
var colno = 0;
var output = "";
try {
runtime = env.runtime;
var parentTemplate = null;
frame = frame.push();
var t_3 = runtime.contextOrFrameLookup(context, frame, "archive");
if(t_3) {t_3 = runtime.fromIterator(t_3);
var t_2 = t_3.length;
for(var t_1=0; t_1 < t_3.length; t_1++) {
var t_4 = t_3[t_1];
frame.set("group", t_4);
frame.set("loop", { index: t_1 + 1, index0: t_1, revindex: t_2 - t_1, revindex0: t_2 - t_1 - 1, first: t_1 === 0, last: t_1 === t_2 - 1, length: t_2 });
env.mark = firstMark + 1;
output += "<section class=\\"zp-year\\"><h2>";
env.mark = firstMark + 1;
output += runtime.suppressValue(runtime.memberLookup((t_4),"title"), env.opts.autoescape);
env.mark = firstMark + 3;
output += "</h2>\\n<ul>";
frame = frame.push();
var t_7 = runtime.memberLookup((t_4),"items");
if(t_7) {t_7 = runtime.fromIterator(t_7);
var t_6 = t_7.length;
for(var t_5=0; t_5 < t_7.length; t_5++) {
var t_8 = t_7[t_5];
frame.set("post", t_8);
frame.set("loop", { index: t_5 + 1, index0: t_5, revindex: t_6 - t_5, revindex0: t_6 - t_5 - 1, first: t_5 === 0, last: t_5 === t_6 - 1, length: t_6 });
env.mark = firstMark + 5;
output += "<li><a href=\\"";
env.mark = firstMark + 5;
output += runtime.suppressValue(runtime.memberLookup((t_8),"url"), env.opts.autoescape);
env.mark = firstMark + 7;
output += "\\">";
env.mark = firstMark + 7;
output += runtime.suppressValue(env.resume(firstMark + 7, (env.mark = firstMark + 7, env.getFilter("bidi").call(context, runtime.memberLookup((t_8),"title")))), env.opts.autoescape);
env.mark = firstMark + 7;
output += "</a>\\n<time datetime=\\"";
env.mark = firstMark + 8;
output += runtime.suppressValue(runtime.memberLookup((t_8),"date_iso"), env.opts.autoescape);
env.mark = firstMark + 8;
output += "\\">";
env.mark = firstMark + 8;
output += runtime.suppressValue(runtime.memberLookup((t_8),"date"), env.opts.autoescape);
env.mark = firstMark + 8;
output += "</time></li>\\n";
;
}
}
frame = frame.pop();
env.mark = firstMark + 10;
output += "</ul></section>\\n";
;
}
}
frame = frame.pop();
if(parentTemplate) {
parentTemplate.rootRenderFunc(env, context, frame, runtime, cb);
} else {
cb(null, output);
}
;
} finally {} }
return {
root: root
};
`],["5d87ca3a4eb95a2e19a174436c6cade6452be10a5d4f63b46fa5b3ac225c8e2a",`function root(env, context, frame, runtime, cb) {
var lineno = 0;
var colno = 0;
var output = "";
try {
runtime = env.runtime;
var parentTemplate = null;
if(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "page")),"prev") || runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "page")),"next")) {
env.mark = firstMark + 1;
output += "<nav class=\\"zp-pager\\" aria-label=\\"";
env.mark = firstMark + 1;
output += runtime.suppressValue(env.resume(firstMark + 2, (env.mark = firstMark + 2, (lineno = 1, colno = 2, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, "t"), "t", context, ["navigation.pager"])))), env.opts.autoescape);
env.mark = firstMark + 2;
output += "\\">";
if(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "page")),"prev")) {
env.mark = firstMark + 3;
output += "<a rel=\\"prev\\" href=\\"";
env.mark = firstMark + 3;
output += runtime.suppressValue(runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "page")),"prev")),"url"), env.opts.autoescape);
env.mark = firstMark + 4;
output += "\\"><small>";
env.mark = firstMark + 4;
output += runtime.suppressValue(env.resume(firstMark + 5, (env.mark = firstMark + 5, (lineno = 4, colno = 2, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, "t"), "t", context, [(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "page")),"is_post")?"blog.newer":"page.previous")])))), env.opts.autoescape);
env.mark = firstMark + 5;
output += "</small> ";
env.mark = firstMark + 5;
output += runtime.suppressValue(env.resume(firstMark + 5, (env.mark = firstMark + 5, env.getFilter("bidi").call(context, runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "page")),"prev")),"title")))), env.opts.autoescape);
env.mark = firstMark + 5;
output += "</a>\\n";
;
}
if(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "page")),"next")) {
env.mark = firstMark + 8;
output += "<a rel=\\"next\\" href=\\"";
env.mark = firstMark + 8;
output += runtime.suppressValue(runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "page")),"next")),"url"), env.opts.autoescape);
env.mark = firstMark + 9;
output += "\\"><small>";
env.mark = firstMark + 9;
output += runtime.suppressValue(env.resume(firstMark + 10, (env.mark = firstMark + 10, (lineno = 9, colno = 2, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, "t"), "t", context, [(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "page")),"is_post")?"blog.older":"page.next")])))), env.opts.autoescape);
env.mark = firstMark + 10;
output += "</small> ";
env.mark = firstMark + 10;
output += runtime.suppressValue(env.resume(firstMark + 10, (env.mark = firstMark + 10, env.getFilter("bidi").call(context, runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "page")),"next")),"title")))), env.opts.autoescape);
env.mark = firstMark + 10;
output += "</a>\\n";
;
}
env.mark = firstMark + 12;
output += "</nav>\\n";
;
}
if(parentTemplate) {
parentTemplate.rootRenderFunc(env, context, frame, runtime, cb);
} else {
cb(null, output);
}
;
} finally {} }
return {
root: root
};
`],["5d8f9cb25403621eb9f775f2b82b1e36b79c575144d3b44b9b05483c8566e612",`function root(env, context, frame, runtime, cb) {
var lineno = 0;
var colno = 0;
var output = "";
try {
runtime = env.runtime;
var parentTemplate = null;
env.mark = firstMark + 1;
env.getTemplate("layouts/base.njk", true, file, false, function(t_3,t_2) {
if(t_3) { cb(t_3); return; }
parentTemplate = t_2
for(var t_1 in parentTemplate.blocks) {
context.addBlock(t_1, parentTemplate.blocks[t_1]);
}
env.inherit(context, parentTemplate);
var t_4;
t_4 = runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "page")),"hero") || !runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "page")),"html");
frame.set("wide", t_4, true);
if(frame.topLevel) {
context.setVariable("wide", t_4);
}
if(frame.topLevel) {
context.addExport("wide", t_4);
}
(parentTemplate ? function(e, c, f, r, cb) { cb(""); } : context.getBlock("content"))(env, context, frame, runtime, function(t_6,t_5) {
if(t_6) { cb(t_6); return; }
output += t_5;
(parentTemplate ? function(e, c, f, r, cb) { cb(""); } : context.getBlock("after_content"))(env, context, frame, runtime, function(t_8,t_7) {
if(t_8) { cb(t_8); return; }
output += t_7;
if(parentTemplate) {
parentTemplate.rootRenderFunc(env, context, frame, runtime, cb);
} else {
cb(null, output);
}
})})});
} finally {} }
function b_content(env, context, frame, runtime, cb) {
var lineno = 2;
var colno = 1;
var output = "";
try {
runtime = env.runtime;
var frame = frame.push(true);
if(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "versions")),"length") || runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "locales")),"length")) {
env.mark = firstMark + 4;
output += "<p class=\\"zp-banner\\" id=\\"zp-missing\\">";
env.mark = firstMark + 4;
output += runtime.suppressValue(env.resume(firstMark + 6, (env.mark = firstMark + 6, (lineno = 5, colno = 2, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, "t"), "t", context, ["switcher.missing"])))), env.opts.autoescape);
env.mark = firstMark + 6;
output += "</p>\\n";
;
}
if(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "page")),"hero") || !runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "page")),"html")) {
env.mark = firstMark + 8;
output += env.include("partials/hero.njk", file, false, context, frame);
;
}
if(runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "page")),"features")),"length")) {
env.mark = firstMark + 9;
output += env.include("partials/features.njk", file, false, context, frame);
;
}
if(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "page")),"html")) {
env.mark = firstMark + 10;
output += env.include("partials/content.njk", file, false, context, frame);
;
}
if(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "listing")),"length")) {
env.mark = firstMark + 11;
output += env.include("partials/listing.njk", file, false, context, frame);
;
}
if(runtime.contextOrFrameLookup(context, frame, "posts")) {
frame = frame.push();
var t_11 = env.resume(firstMark + 13, (env.mark = firstMark + 13, (lineno = 12, colno = 30, runtime.callWrap(runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "posts")),"items")),"slice"), "posts[\\"items\\"][\\"slice\\"]", context, [0,3]))));
if(t_11) {t_11 = runtime.fromIterator(t_11);
var t_10 = t_11.length;
for(var t_9=0; t_9 < t_11.length; t_9++) {
var t_12 = t_11[t_9];
frame.set("post", t_12);
frame.set("loop", { index: t_9 + 1, index0: t_9, revindex: t_10 - t_9, revindex0: t_10 - t_9 - 1, first: t_9 === 0, last: t_9 === t_10 - 1, length: t_10 });
env.mark = firstMark + 13;
output += env.include("partials/post-card.njk", file, false, context, frame);
;
}
}
frame = frame.pop();
;
}
cb(null, output);
;
} finally {} }
function b_after_content(env, context, frame, runtime, cb) {
var lineno = 15;
var colno = 1;
var output = "";
try {
runtime = env.runtime;
var frame = frame.push(true);
if(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "page")),"html")) {
env.mark = firstMark + 17;
output += env.include("partials/page-facts.njk", file, false, context, frame);
;
}
if(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "page")),"html") && !runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "page")),"hero")) {
env.mark = firstMark + 18;
output += env.include("partials/pager.njk", file, false, context, frame);
;
}
cb(null, output);
;
} finally {} }
return {
b_content: b_content,
b_after_content: b_after_content,
root: root
};
`],["5ea6151236177601a61a24f6784a92fdff98761e16f9ede0ea2454e35313ee55",`function root(env, context, frame, runtime, cb) {
var lineno = 0;
var colno = 0;
var output = "";
try {
runtime = env.runtime;
var parentTemplate = null;
env.mark = firstMark + 1;
output += "<nav class=\\"zp-related\\" aria-label=\\"";
env.mark = firstMark + 1;
output += runtime.suppressValue(env.resume(firstMark + 1, (env.mark = firstMark + 1, (lineno = 0, colno = 40, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, "t"), "t", context, ["page.related"])))), env.opts.autoescape);
env.mark = firstMark + 1;
output += "\\"><p>";
env.mark = firstMark + 1;
output += runtime.suppressValue(env.resume(firstMark + 2, (env.mark = firstMark + 2, (lineno = 1, colno = 2, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, "t"), "t", context, ["page.related"])))), env.opts.autoescape);
env.mark = firstMark + 2;
output += "</p>\\n<ul>";
frame = frame.push();
var t_3 = runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "page")),"related");
if(t_3) {t_3 = runtime.fromIterator(t_3);
var t_2 = t_3.length;
for(var t_1=0; t_1 < t_3.length; t_1++) {
var t_4 = t_3[t_1];
frame.set("other", t_4);
frame.set("loop", { index: t_1 + 1, index0: t_1, revindex: t_2 - t_1, revindex0: t_2 - t_1 - 1, first: t_1 === 0, last: t_1 === t_2 - 1, length: t_2 });
env.mark = firstMark + 4;
output += "<li><a href=\\"";
env.mark = firstMark + 4;
output += runtime.suppressValue(runtime.memberLookup((t_4),"url"), env.opts.autoescape);
env.mark = firstMark + 6;
output += "\\">";
env.mark = firstMark + 6;
output += runtime.suppressValue(env.resume(firstMark + 6, (env.mark = firstMark + 6, env.getFilter("bidi").call(context, runtime.memberLookup((t_4),"title")))), env.opts.autoescape);
env.mark = firstMark + 6;
output += "</a>\\n";
if(runtime.memberLookup((t_4),"date")) {
env.mark = firstMark + 7;
output += "<time datetime=\\"";
env.mark = firstMark + 7;
output += runtime.suppressValue(runtime.memberLookup((t_4),"date_iso"), env.opts.autoescape);
env.mark = firstMark + 7;
output += "\\">";
env.mark = firstMark + 7;
output += runtime.suppressValue(runtime.memberLookup((t_4),"date"), env.opts.autoescape);
env.mark = firstMark + 7;
output += "</time>";
;
}
env.mark = firstMark + 7;
output += "</li>\\n";
;
}
}
frame = frame.pop();
env.mark = firstMark + 9;
output += "</ul></nav>\\n";
if(parentTemplate) {
parentTemplate.rootRenderFunc(env, context, frame, runtime, cb);
} else {
cb(null, output);
}
;
} finally {} }
return {
root: root
};
`],["5fd3221d2effe961751410b2fbc428f3d5db3582d9c1f17b6882a886b9eb1bd8",`function root(env, context, frame, runtime, cb) {
var lineno = 0;
var colno = 0;
var output = "";
try {
runtime = env.runtime;
var parentTemplate = null;
if(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "page")),"html")) {
env.mark = firstMark + 1;
output += "<div class=\\"zp-content";
env.mark = firstMark + 1;
output += runtime.suppressValue((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "page")),"has_banner_heading")?" zp-content--banner":""), env.opts.autoescape);
env.mark = firstMark + 3;
output += "\\"";
if(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "page")),"language") != runtime.contextOrFrameLookup(context, frame, "language")) {
env.mark = firstMark + 4;
output += " lang=\\"";
env.mark = firstMark + 4;
output += runtime.suppressValue(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "page")),"language"), env.opts.autoescape);
env.mark = firstMark + 4;
output += "\\" dir=\\"";
env.mark = firstMark + 4;
output += runtime.suppressValue(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "page")),"direction"), env.opts.autoescape);
env.mark = firstMark + 4;
output += "\\"";
;
}
if(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "page")),"searchable")) {
env.mark = firstMark + 5;
output += " data-pagefind-body";
;
}
env.mark = firstMark + 5;
output += ">";
env.mark = firstMark + 5;
output += runtime.suppressValue(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "page")),"html"), env.opts.autoescape);
env.mark = firstMark + 6;
output += "</div>\\n";
;
}
else {
if(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "author")),"avatar")) {
env.mark = firstMark + 8;
output += "<img class=\\"zp-avatar\\" src=\\"";
env.mark = firstMark + 8;
output += runtime.suppressValue(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "author")),"avatar"), env.opts.autoescape);
env.mark = firstMark + 9;
output += "\\" alt=\\"\\" width=\\"72\\" height=\\"72\\">";
;
}
if(env.resume(firstMark + 11, (env.mark = firstMark + 11, runtime.inOperator(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "route")),"type"),["tag","category","author"])))) {
env.mark = firstMark + 11;
output += "<p class=\\"zp-kind\\">";
env.mark = firstMark + 11;
output += runtime.suppressValue(env.resume(firstMark + 12, (env.mark = firstMark + 12, (lineno = 11, colno = 2, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, "t"), "t", context, ["title." + "" + runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "route")),"type")])))), env.opts.autoescape);
env.mark = firstMark + 12;
output += "</p>\\n";
;
}
env.mark = firstMark + 13;
output += "<h1>";
env.mark = firstMark + 13;
output += runtime.suppressValue(env.resume(firstMark + 14, (env.mark = firstMark + 14, env.getFilter("bidi").call(context, runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "page")),"title")))), env.opts.autoescape);
env.mark = firstMark + 14;
output += "</h1>\\n";
if(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "page")),"excerpt") && runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "route")),"type") != "not_found") {
env.mark = firstMark + 15;
output += "<p class=\\"zp-lead\\">";
env.mark = firstMark + 15;
output += runtime.suppressValue(env.resume(firstMark + 16, (env.mark = firstMark + 16, env.getFilter("bidi").call(context, runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "page")),"excerpt")))), env.opts.autoescape);
env.mark = firstMark + 16;
output += "</p>\\n";
;
}
;
}
if(parentTemplate) {
parentTemplate.rootRenderFunc(env, context, frame, runtime, cb);
} else {
cb(null, output);
}
;
} finally {} }
return {
root: root
};
`],["65049ea86b6dbc1d030b7dfd312fa48dad2eb8c7b3a74967a26aa7e7254b9dcd",`function root(env, context, frame, runtime, cb) {
var lineno = 0;
var colno = 0;
var output = "";
try {
runtime = env.runtime;
var parentTemplate = null;
env.mark = firstMark + 1;
output += "<script>{ let data = document.documentElement.dataset; data.theme = 'system'; try { data.theme = localStorage['zp-theme'] || 'system' } catch {} }<\/script>\\n<script type=\\"module\\" id=\\"zp-script\\" src=\\"";
env.mark = firstMark + 2;
output += runtime.suppressValue(env.resume(firstMark + 10, (env.mark = firstMark + 10, (lineno = 9, colno = 6, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, "asset"), "asset", context, ["theme.js"])))), env.opts.autoescape);
env.mark = firstMark + 10;
output += "\\" data-copy=\\"";
env.mark = firstMark + 10;
output += runtime.suppressValue(env.resume(firstMark + 11, (env.mark = firstMark + 11, (lineno = 10, colno = 2, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, "t"), "t", context, ["copy.code"])))), env.opts.autoescape);
env.mark = firstMark + 11;
output += "\\" data-copied=\\"";
env.mark = firstMark + 11;
output += runtime.suppressValue(env.resume(firstMark + 12, (env.mark = firstMark + 12, (lineno = 11, colno = 2, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, "t"), "t", context, ["copy.done"])))), env.opts.autoescape);
env.mark = firstMark + 12;
output += "\\" data-copy-failed=\\"";
env.mark = firstMark + 12;
output += runtime.suppressValue(env.resume(firstMark + 13, (env.mark = firstMark + 13, (lineno = 12, colno = 2, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, "t"), "t", context, ["copy.failed"])))), env.opts.autoescape);
env.mark = firstMark + 13;
output += "\\"";
if(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "shell")),"has_pictures")) {
env.mark = firstMark + 14;
output += " data-enlarge=\\"";
env.mark = firstMark + 14;
output += runtime.suppressValue(env.resume(firstMark + 14, (env.mark = firstMark + 14, (lineno = 13, colno = 44, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, "t"), "t", context, ["content.enlarge"])))), env.opts.autoescape);
env.mark = firstMark + 14;
output += "\\"";
;
}
if(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "shell")),"has_pictures")) {
env.mark = firstMark + 15;
output += " data-close=\\"";
env.mark = firstMark + 15;
output += runtime.suppressValue(env.resume(firstMark + 15, (env.mark = firstMark + 15, (lineno = 14, colno = 42, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, "t"), "t", context, ["navigation.close"])))), env.opts.autoescape);
env.mark = firstMark + 15;
output += "\\"";
;
}
env.mark = firstMark + 15;
output += "><\/script>\\n";
if(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "page")),"diagram_script")) {
env.mark = firstMark + 17;
output += "<script type=\\"module\\" src=\\"";
env.mark = firstMark + 17;
output += runtime.suppressValue(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "page")),"diagram_script"), env.opts.autoescape);
env.mark = firstMark + 18;
output += "\\"><\/script>\\n";
;
}
if(parentTemplate) {
parentTemplate.rootRenderFunc(env, context, frame, runtime, cb);
} else {
cb(null, output);
}
;
} finally {} }
return {
root: root
};
`],["716dfe39e5e732f28cbd9dcf58fd089d9e729f9e437015e7274cdecb9ea997dc",`function root(env, context, frame, runtime, cb) {
var lineno = 0;
var colno = 0;
var output = "";
try {
runtime = env.runtime;
var parentTemplate = null;
env.mark = firstMark + 1;
env.getTemplate("partials/picture.njk", false, file, false, function(t_2,t_1) {
if(t_2) { cb(t_2); return; }
t_1.getExported(function(t_3,t_1) {
if(t_3) { cb(t_3); return; }
if(Object.prototype.hasOwnProperty.call(t_1, "picture")) {
var t_4 = t_1.picture;
} else {
cb(new Error("cannot import 'picture'")); return;
}
context.setVariable("picture", t_4);
var t_5;
t_5 = runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "shell")),"hero");
frame.set("hero", t_5, true);
if(frame.topLevel) {
context.setVariable("hero", t_5);
}
if(frame.topLevel) {
context.addExport("hero", t_5);
}
var t_6;
t_6 = (runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "page")),"html")?"p":"h1");
frame.set("heading", t_6, true);
if(frame.topLevel) {
context.setVariable("heading", t_6);
}
if(frame.topLevel) {
context.addExport("heading", t_6);
}
env.mark = firstMark + 4;
output += "<div class=\\"zp-hero\\"><div>";
if(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "hero")),"name")) {
env.mark = firstMark + 7;
output += "<p class=\\"zp-hero__name\\">";
env.mark = firstMark + 7;
output += runtime.suppressValue(env.resume(firstMark + 8, (env.mark = firstMark + 8, env.getFilter("bidi").call(context, runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "hero")),"name")))), env.opts.autoescape);
env.mark = firstMark + 8;
output += "</p>\\n";
;
}
env.mark = firstMark + 9;
output += "<";
env.mark = firstMark + 9;
output += runtime.suppressValue(runtime.contextOrFrameLookup(context, frame, "heading"), env.opts.autoescape);
env.mark = firstMark + 10;
output += " class=\\"zp-hero__text\\">";
env.mark = firstMark + 10;
output += runtime.suppressValue(env.resume(firstMark + 10, (env.mark = firstMark + 10, env.getFilter("bidi").call(context, runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "hero")),"text")))), env.opts.autoescape);
env.mark = firstMark + 10;
output += "</";
env.mark = firstMark + 10;
output += runtime.suppressValue(runtime.contextOrFrameLookup(context, frame, "heading"), env.opts.autoescape);
env.mark = firstMark + 10;
output += ">";
if(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "hero")),"tagline")) {
env.mark = firstMark + 11;
output += "<p class=\\"zp-lead\\">";
env.mark = firstMark + 11;
output += runtime.suppressValue(env.resume(firstMark + 12, (env.mark = firstMark + 12, env.getFilter("bidi").call(context, runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "hero")),"tagline")))), env.opts.autoescape);
env.mark = firstMark + 12;
output += "</p>\\n";
;
}
if(runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "hero")),"actions")),"length")) {
env.mark = firstMark + 14;
output += "<p class=\\"zp-actions\\">";
frame = frame.push();
var t_9 = runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "hero")),"actions");
if(t_9) {t_9 = runtime.fromIterator(t_9);
var t_8 = t_9.length;
for(var t_7=0; t_7 < t_9.length; t_7++) {
var t_10 = t_9[t_7];
frame.set("action", t_10);
frame.set("loop", { index: t_7 + 1, index0: t_7, revindex: t_8 - t_7, revindex0: t_8 - t_7 - 1, first: t_7 === 0, last: t_7 === t_8 - 1, length: t_8 });
env.mark = firstMark + 16;
output += "<a class=\\"zp-button\\" href=\\"";
env.mark = firstMark + 16;
output += runtime.suppressValue(runtime.memberLookup((t_10),"url"), env.opts.autoescape);
env.mark = firstMark + 17;
output += "\\">";
env.mark = firstMark + 17;
output += runtime.suppressValue(env.resume(firstMark + 17, (env.mark = firstMark + 17, env.getFilter("bidi").call(context, runtime.memberLookup((t_10),"title")))), env.opts.autoescape);
env.mark = firstMark + 17;
output += "</a>\\n";
;
}
}
frame = frame.pop();
env.mark = firstMark + 18;
output += "</p>\\n";
;
}
env.mark = firstMark + 20;
output += "</div>\\n";
if(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "hero")),"image")) {
env.mark = firstMark + 22;
output += runtime.suppressValue(env.resume(firstMark + 22, (env.mark = firstMark + 22, (lineno = 21, colno = 27, runtime.callWrap(t_4, "picture", context, [runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "hero")),"image"),runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "hero")),"image")),"alt"),240])))), env.opts.autoescape);
;
}
env.mark = firstMark + 22;
output += "</div>\\n";
if(parentTemplate) {
parentTemplate.rootRenderFunc(env, context, frame, runtime, cb);
} else {
cb(null, output);
}
})});
} finally {} }
return {
root: root
};
`],["76b808ab3666fcd7c65d17808a5d2eceae20445ab8e7c55e275951553e339903",`function root(env, context, frame, runtime, cb) {
var lineno = 0;
var colno = 0;
var output = "";
try {
runtime = env.runtime;
var parentTemplate = null;
env.mark = firstMark + 1;
output += "<button type=\\"button\\" class=\\"zp-search zp-search-open\\" data-module=\\"";
env.mark = firstMark + 1;
output += runtime.suppressValue(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "site")),"search_url"), env.opts.autoescape);
env.mark = firstMark + 5;
output += "\\" data-scope=\\"";
env.mark = firstMark + 5;
output += runtime.suppressValue(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "site")),"search_scope"), env.opts.autoescape);
env.mark = firstMark + 6;
output += "\\" data-close=\\"";
env.mark = firstMark + 6;
output += runtime.suppressValue(env.resume(firstMark + 7, (env.mark = firstMark + 7, (lineno = 6, colno = 2, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, "t"), "t", context, ["navigation.close"])))), env.opts.autoescape);
env.mark = firstMark + 7;
output += "\\" data-clear=\\"";
env.mark = firstMark + 7;
output += runtime.suppressValue(env.resume(firstMark + 8, (env.mark = firstMark + 8, (lineno = 7, colno = 2, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, "t"), "t", context, ["search.clear"])))), env.opts.autoescape);
env.mark = firstMark + 8;
output += "\\" data-prompt=\\"";
env.mark = firstMark + 8;
output += runtime.suppressValue(env.resume(firstMark + 9, (env.mark = firstMark + 9, (lineno = 8, colno = 2, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, "t"), "t", context, ["search.prompt"])))), env.opts.autoescape);
env.mark = firstMark + 9;
output += "\\" data-recent=\\"";
env.mark = firstMark + 9;
output += runtime.suppressValue(env.resume(firstMark + 10, (env.mark = firstMark + 10, (lineno = 9, colno = 2, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, "t"), "t", context, ["search.recent"])))), env.opts.autoescape);
env.mark = firstMark + 10;
output += "\\" data-loading=\\"";
env.mark = firstMark + 10;
output += runtime.suppressValue(env.resume(firstMark + 11, (env.mark = firstMark + 11, (lineno = 10, colno = 2, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, "t"), "t", context, ["search.loading"])))), env.opts.autoescape);
env.mark = firstMark + 11;
output += "\\" data-count=\\"";
env.mark = firstMark + 11;
output += runtime.suppressValue(env.resume(firstMark + 12, (env.mark = firstMark + 12, (lineno = 11, colno = 2, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, "t"), "t", context, ["search.count"])))), env.opts.autoescape);
env.mark = firstMark + 12;
output += "\\" data-more=\\"";
env.mark = firstMark + 12;
output += runtime.suppressValue(env.resume(firstMark + 13, (env.mark = firstMark + 13, (lineno = 12, colno = 2, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, "t"), "t", context, ["search.more"])))), env.opts.autoescape);
env.mark = firstMark + 13;
output += "\\" data-none=\\"";
env.mark = firstMark + 13;
output += runtime.suppressValue(env.resume(firstMark + 14, (env.mark = firstMark + 14, (lineno = 13, colno = 2, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, "t"), "t", context, ["search.none"])))), env.opts.autoescape);
env.mark = firstMark + 14;
output += "\\" data-advice=\\"";
env.mark = firstMark + 14;
output += runtime.suppressValue(env.resume(firstMark + 15, (env.mark = firstMark + 15, (lineno = 14, colno = 2, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, "t"), "t", context, ["search.advice"])))), env.opts.autoescape);
env.mark = firstMark + 15;
output += "\\" data-failed=\\"";
env.mark = firstMark + 15;
output += runtime.suppressValue(env.resume(firstMark + 16, (env.mark = firstMark + 16, (lineno = 15, colno = 2, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, "t"), "t", context, ["search.failed"])))), env.opts.autoescape);
env.mark = firstMark + 16;
output += "\\" data-move=\\"";
env.mark = firstMark + 16;
output += runtime.suppressValue(env.resume(firstMark + 17, (env.mark = firstMark + 17, (lineno = 16, colno = 2, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, "t"), "t", context, ["search.move"])))), env.opts.autoescape);
env.mark = firstMark + 17;
output += "\\" data-open=\\"";
env.mark = firstMark + 17;
output += runtime.suppressValue(env.resume(firstMark + 18, (env.mark = firstMark + 18, (lineno = 17, colno = 2, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, "t"), "t", context, ["search.open"])))), env.opts.autoescape);
env.mark = firstMark + 18;
output += "\\"><span>";
env.mark = firstMark + 18;
output += runtime.suppressValue(env.resume(firstMark + 19, (env.mark = firstMark + 19, (lineno = 18, colno = 2, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, "t"), "t", context, ["search.label"])))), env.opts.autoescape);
env.mark = firstMark + 19;
output += "</span></button>\\n";
if(parentTemplate) {
parentTemplate.rootRenderFunc(env, context, frame, runtime, cb);
} else {
cb(null, output);
}
;
} finally {} }
return {
root: root
};
`],["777b115c987c61e2f9fb8818e674fb70341cc6339df08453dec3a5bea89636b1",`function root(env, context, frame, runtime, cb) {
var lineno = 0;
var colno = 0;
var output = "";
try {
runtime = env.runtime;
var parentTemplate = null;
var t_1;
t_1 = runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "shell")),"menu");
frame.set("menu", t_1, true);
if(frame.topLevel) {
context.setVariable("menu", t_1);
}
if(frame.topLevel) {
context.addExport("menu", t_1);
}
var t_2;
t_2 = runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "shell")),"menu_is_sidebar");
frame.set("menu_is_sidebar", t_2, true);
if(frame.topLevel) {
context.setVariable("menu_is_sidebar", t_2);
}
if(frame.topLevel) {
context.addExport("menu_is_sidebar", t_2);
}
var t_3;
t_3 = runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "shell")),"menu_width");
frame.set("menu_width", t_3, true);
if(frame.topLevel) {
context.setVariable("menu_width", t_3);
}
if(frame.topLevel) {
context.addExport("menu_width", t_3);
}
var t_4;
t_4 = runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "shell")),"sidebar");
frame.set("sidebar", t_4, true);
if(frame.topLevel) {
context.setVariable("sidebar", t_4);
}
if(frame.topLevel) {
context.addExport("sidebar", t_4);
}
var t_5;
t_5 = runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "shell")),"has_sidebar");
frame.set("has_sidebar", t_5, true);
if(frame.topLevel) {
context.setVariable("has_sidebar", t_5);
}
if(frame.topLevel) {
context.addExport("has_sidebar", t_5);
}
var t_6;
t_6 = runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "shell")),"has_outline");
frame.set("has_outline", t_6, true);
if(frame.topLevel) {
context.setVariable("has_outline", t_6);
}
if(frame.topLevel) {
context.addExport("has_outline", t_6);
}
env.mark = firstMark + 7;
output += "<!DOCTYPE html><html lang=\\"";
env.mark = firstMark + 7;
output += runtime.suppressValue(runtime.contextOrFrameLookup(context, frame, "language"), env.opts.autoescape);
env.mark = firstMark + 9;
output += "\\" dir=\\"";
env.mark = firstMark + 9;
output += runtime.suppressValue(runtime.contextOrFrameLookup(context, frame, "direction"), env.opts.autoescape);
env.mark = firstMark + 9;
output += "\\"";
if(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "shell")),"has_long_menu")) {
env.mark = firstMark + 9;
output += " class=\\"zp-long-menu\\"";
;
}
env.mark = firstMark + 9;
output += "><head>";
env.mark = firstMark + 11;
output += env.include("partials/head.njk", file, false, context, frame);
(parentTemplate ? function(e, c, f, r, cb) { cb(""); } : context.getBlock("head"))(env, context, frame, runtime, function(t_8,t_7) {
if(t_8) { cb(t_8); return; }
output += t_7;
env.mark = firstMark + 12;
output += "</head>\\n<body class=\\"zp-route-";
env.mark = firstMark + 13;
output += runtime.suppressValue(env.resume(firstMark + 14, (env.mark = firstMark + 14, env.getFilter("replace").call(context, runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "route")),"type"),"_","-"))), env.opts.autoescape);
env.mark = firstMark + 14;
output += runtime.suppressValue((runtime.contextOrFrameLookup(context, frame, "wide") || !runtime.contextOrFrameLookup(context, frame, "has_sidebar")?" zp-wide":""), env.opts.autoescape);
env.mark = firstMark + 14;
output += "\\">";
(parentTemplate ? function(e, c, f, r, cb) { cb(""); } : context.getBlock("header"))(env, context, frame, runtime, function(t_10,t_9) {
if(t_10) { cb(t_10); return; }
output += t_9;
(parentTemplate ? function(e, c, f, r, cb) { cb(""); } : context.getBlock("sidebar"))(env, context, frame, runtime, function(t_12,t_11) {
if(t_12) { cb(t_12); return; }
output += t_11;
env.mark = firstMark + 20;
output += "<div class=\\"zp-sheet\\"><main id=\\"zp-main\\">";
if(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "site")),"announcement")) {
env.mark = firstMark + 23;
output += env.include("partials/announcement.njk", file, false, context, frame);
;
}
if(runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "page")),"banners")),"length") || runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "page")),"banner")) {
env.mark = firstMark + 24;
output += env.include("partials/banners.njk", file, false, context, frame);
;
}
(parentTemplate ? function(e, c, f, r, cb) { cb(""); } : context.getBlock("before_content"))(env, context, frame, runtime, function(t_14,t_13) {
if(t_14) { cb(t_14); return; }
output += t_13;
(parentTemplate ? function(e, c, f, r, cb) { cb(""); } : context.getBlock("content"))(env, context, frame, runtime, function(t_16,t_15) {
if(t_16) { cb(t_16); return; }
output += t_15;
(parentTemplate ? function(e, c, f, r, cb) { cb(""); } : context.getBlock("after_content"))(env, context, frame, runtime, function(t_18,t_17) {
if(t_18) { cb(t_18); return; }
output += t_17;
env.mark = firstMark + 27;
output += "</main>\\n";
(parentTemplate ? function(e, c, f, r, cb) { cb(""); } : context.getBlock("outline"))(env, context, frame, runtime, function(t_20,t_19) {
if(t_20) { cb(t_20); return; }
output += t_19;
env.mark = firstMark + 31;
output += "</div>\\n";
(parentTemplate ? function(e, c, f, r, cb) { cb(""); } : context.getBlock("footer"))(env, context, frame, runtime, function(t_22,t_21) {
if(t_22) { cb(t_22); return; }
output += t_21;
(parentTemplate ? function(e, c, f, r, cb) { cb(""); } : context.getBlock("scripts"))(env, context, frame, runtime, function(t_24,t_23) {
if(t_24) { cb(t_24); return; }
output += t_23;
env.mark = firstMark + 36;
output += "</body></html>\\n";
if(parentTemplate) {
parentTemplate.rootRenderFunc(env, context, frame, runtime, cb);
} else {
cb(null, output);
}
})})})})})})})})});
} finally {} }
function b_head(env, context, frame, runtime, cb) {
var lineno = 11;
var colno = 1;
var output = "";
try {
runtime = env.runtime;
var frame = frame.push(true);
cb(null, output);
;
} finally {} }
function b_header(env, context, frame, runtime, cb) {
var lineno = 14;
var colno = 1;
var output = "";
try {
runtime = env.runtime;
var frame = frame.push(true);
env.mark = firstMark + 16;
output += env.include("partials/header.njk", file, false, context, frame);
cb(null, output);
;
} finally {} }
function b_sidebar(env, context, frame, runtime, cb) {
var lineno = 17;
var colno = 1;
var output = "";
try {
runtime = env.runtime;
var frame = frame.push(true);
if(runtime.contextOrFrameLookup(context, frame, "has_sidebar")) {
env.mark = firstMark + 19;
output += env.include("partials/sidebar.njk", file, false, context, frame);
;
}
cb(null, output);
;
} finally {} }
function b_before_content(env, context, frame, runtime, cb) {
var lineno = 24;
var colno = 1;
var output = "";
try {
runtime = env.runtime;
var frame = frame.push(true);
cb(null, output);
;
} finally {} }
function b_content(env, context, frame, runtime, cb) {
var lineno = 25;
var colno = 1;
var output = "";
try {
runtime = env.runtime;
var frame = frame.push(true);
env.mark = firstMark + 26;
output += env.include("partials/content.njk", file, false, context, frame);
cb(null, output);
;
} finally {} }
function b_after_content(env, context, frame, runtime, cb) {
var lineno = 26;
var colno = 1;
var output = "";
try {
runtime = env.runtime;
var frame = frame.push(true);
cb(null, output);
;
} finally {} }
function b_outline(env, context, frame, runtime, cb) {
var lineno = 28;
var colno = 1;
var output = "";
try {
runtime = env.runtime;
var frame = frame.push(true);
if(runtime.contextOrFrameLookup(context, frame, "has_outline")) {
env.mark = firstMark + 30;
output += env.include("partials/outline.njk", file, false, context, frame);
;
}
cb(null, output);
;
} finally {} }
function b_footer(env, context, frame, runtime, cb) {
var lineno = 32;
var colno = 1;
var output = "";
try {
runtime = env.runtime;
var frame = frame.push(true);
env.mark = firstMark + 34;
output += env.include("partials/footer.njk", file, false, context, frame);
cb(null, output);
;
} finally {} }
function b_scripts(env, context, frame, runtime, cb) {
var lineno = 35;
var colno = 1;
var output = "";
try {
runtime = env.runtime;
var frame = frame.push(true);
cb(null, output);
;
} finally {} }
return {
b_head: b_head,
b_header: b_header,
b_sidebar: b_sidebar,
b_before_content: b_before_content,
b_content: b_content,
b_after_content: b_after_content,
b_outline: b_outline,
b_footer: b_footer,
b_scripts: b_scripts,
root: root
};
`],["7a9782ba7d712ea4da210103624bd3b843f127b14682afc1384a62beece4fbb7",`function root(env, context, frame, runtime, cb) {
var lineno = 0;
var colno = 0;
var output = "";
try {
runtime = env.runtime;
var parentTemplate = null;
env.mark = firstMark + 1;
output += "<p class=\\"zp-chips\\">";
if(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "author")),"website")) {
env.mark = firstMark + 2;
output += "<a href=\\"";
env.mark = firstMark + 2;
output += runtime.suppressValue(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "author")),"website"), env.opts.autoescape);
env.mark = firstMark + 3;
output += "\\">";
env.mark = firstMark + 3;
output += runtime.suppressValue(env.resume(firstMark + 3, (env.mark = firstMark + 3, (lineno = 2, colno = 24, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, "t"), "t", context, ["blog.website"])))), env.opts.autoescape);
env.mark = firstMark + 3;
output += "</a>\\n";
;
}
frame = frame.push();
var t_3 = runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "shell")),"blog_links");
if(t_3) {t_3 = runtime.fromIterator(t_3);
var t_2 = t_3.length;
for(var t_1=0; t_1 < t_3.length; t_1++) {
var t_4 = t_3[t_1];
frame.set("link", t_4);
frame.set("loop", { index: t_1 + 1, index0: t_1, revindex: t_2 - t_1, revindex0: t_2 - t_1 - 1, first: t_1 === 0, last: t_1 === t_2 - 1, length: t_2 });
env.mark = firstMark + 5;
output += "<a href=\\"";
env.mark = firstMark + 5;
output += runtime.suppressValue(runtime.memberLookup((t_4),"url"), env.opts.autoescape);
env.mark = firstMark + 6;
output += "\\">";
env.mark = firstMark + 6;
output += runtime.suppressValue(runtime.memberLookup((t_4),"title"), env.opts.autoescape);
env.mark = firstMark + 6;
output += "</a>\\n";
;
}
}
frame = frame.pop();
if(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "site")),"feed_url")) {
env.mark = firstMark + 8;
output += "<a class=\\"zp-feed\\" href=\\"";
env.mark = firstMark + 8;
output += runtime.suppressValue(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "site")),"feed_url"), env.opts.autoescape);
env.mark = firstMark + 9;
output += "\\">";
env.mark = firstMark + 9;
output += runtime.suppressValue(env.resume(firstMark + 9, (env.mark = firstMark + 9, (lineno = 8, colno = 23, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, "t"), "t", context, ["blog.feed"])))), env.opts.autoescape);
env.mark = firstMark + 9;
output += "</a>\\n";
;
}
env.mark = firstMark + 10;
output += "</p>\\n";
if(parentTemplate) {
parentTemplate.rootRenderFunc(env, context, frame, runtime, cb);
} else {
cb(null, output);
}
;
} finally {} }
return {
root: root
};
`],["8b4bac9b33dc270a59785ae41b77297971c4be2133d695faabd9ddebab61417c",`function root(env, context, frame, runtime, cb) {
var lineno = 0;
var colno = 0;
var output = "";
try {
runtime = env.runtime;
var parentTemplate = null;
env.mark = firstMark + 1;
output += "<meta charset=\\"utf-8\\"><meta name=\\"viewport\\" content=\\"width=device-width,initial-scale=1\\"><title>";
env.mark = firstMark + 1;
output += runtime.suppressValue(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "meta")),"title"), env.opts.autoescape);
env.mark = firstMark + 3;
output += "</title>\\n";
env.mark = firstMark + 4;
output += runtime.suppressValue(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "meta")),"head_tags"), env.opts.autoescape);
if(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "theme")),"script")) {
env.mark = firstMark + 5;
output += env.include("partials/scripts.njk", file, false, context, frame);
;
}
env.mark = firstMark + 6;
output += env.include("partials/styles.njk", file, false, context, frame);
if(parentTemplate) {
parentTemplate.rootRenderFunc(env, context, frame, runtime, cb);
} else {
cb(null, output);
}
;
} finally {} }
return {
root: root
};
`],["8c8944c4f6663b4012b870e227bfd1bd3ad7f8677d834248c416837aaca37d5e",`function root(env, context, frame, runtime, cb) {
var lineno = 0;
var colno = 0;
var output = "";
try {
runtime = env.runtime;
var parentTemplate = null;
env.mark = firstMark + 1;
output += "<nav class=\\"zp-pagination\\" aria-label=\\"";
env.mark = firstMark + 1;
output += runtime.suppressValue(env.resume(firstMark + 1, (env.mark = firstMark + 1, (lineno = 0, colno = 43, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, "t"), "t", context, ["navigation.pagination"])))), env.opts.autoescape);
env.mark = firstMark + 1;
output += "\\">";
if(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "pagination")),"prev_url")) {
env.mark = firstMark + 2;
output += "<a rel=\\"prev\\" href=\\"";
env.mark = firstMark + 2;
output += runtime.suppressValue(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "pagination")),"prev_url"), env.opts.autoescape);
env.mark = firstMark + 3;
output += "\\">";
env.mark = firstMark + 3;
output += runtime.suppressValue(env.resume(firstMark + 3, (env.mark = firstMark + 3, (lineno = 2, colno = 29, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, "t"), "t", context, ["page.previous"])))), env.opts.autoescape);
env.mark = firstMark + 3;
output += "</a>\\n";
;
}
frame = frame.push();
var t_3 = runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "pagination")),"pages");
if(t_3) {t_3 = runtime.fromIterator(t_3);
var t_2 = t_3.length;
for(var t_1=0; t_1 < t_3.length; t_1++) {
var t_4 = t_3[t_1];
frame.set("entry", t_4);
frame.set("loop", { index: t_1 + 1, index0: t_1, revindex: t_2 - t_1, revindex0: t_2 - t_1 - 1, first: t_1 === 0, last: t_1 === t_2 - 1, length: t_2 });
if(runtime.memberLookup((t_4),"follows_gap")) {
env.mark = firstMark + 6;
output += "<span>\u2026</span>";
;
}
env.mark = firstMark + 6;
output += "<a href=\\"";
env.mark = firstMark + 6;
output += runtime.suppressValue(runtime.memberLookup((t_4),"url"), env.opts.autoescape);
env.mark = firstMark + 7;
output += "\\"";
if(runtime.memberLookup((t_4),"current")) {
env.mark = firstMark + 7;
output += " aria-current=\\"page\\"";
;
}
env.mark = firstMark + 7;
output += ">";
env.mark = firstMark + 7;
output += runtime.suppressValue(runtime.memberLookup((t_4),"number"), env.opts.autoescape);
env.mark = firstMark + 7;
output += "</a>\\n";
;
}
}
frame = frame.pop();
if(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "pagination")),"next_url")) {
env.mark = firstMark + 9;
output += "<a rel=\\"next\\" href=\\"";
env.mark = firstMark + 9;
output += runtime.suppressValue(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "pagination")),"next_url"), env.opts.autoescape);
env.mark = firstMark + 10;
output += "\\">";
env.mark = firstMark + 10;
output += runtime.suppressValue(env.resume(firstMark + 10, (env.mark = firstMark + 10, (lineno = 9, colno = 29, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, "t"), "t", context, ["page.next"])))), env.opts.autoescape);
env.mark = firstMark + 10;
output += "</a>\\n";
;
}
env.mark = firstMark + 11;
output += "</nav>\\n";
if(parentTemplate) {
parentTemplate.rootRenderFunc(env, context, frame, runtime, cb);
} else {
cb(null, output);
}
;
} finally {} }
return {
root: root
};
`],["8f949a2f41ba34b3e5c84613eb66ecf5911feef1fe1177fd13b6938ac1727bc4",`function root(env, context, frame, runtime, cb) {
var lineno = 0;
var colno = 0;
var output = "";
try {
runtime = env.runtime;
var parentTemplate = null;
env.mark = firstMark + 1;
env.getTemplate("partials/picture.njk", false, file, false, function(t_2,t_1) {
if(t_2) { cb(t_2); return; }
t_1.getExported(function(t_3,t_1) {
if(t_3) { cb(t_3); return; }
if(Object.prototype.hasOwnProperty.call(t_1, "picture")) {
var t_4 = t_1.picture;
} else {
cb(new Error("cannot import 'picture'")); return;
}
context.setVariable("picture", t_4);
env.mark = firstMark + 1;
output += "<ul class=\\"zp-listing zp-features\\">";
frame = frame.push();
var t_7 = runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "page")),"features");
if(t_7) {t_7 = runtime.fromIterator(t_7);
var t_6 = t_7.length;
for(var t_5=0; t_5 < t_7.length; t_5++) {
var t_8 = t_7[t_5];
frame.set("feature", t_8);
frame.set("loop", { index: t_5 + 1, index0: t_5, revindex: t_6 - t_5, revindex0: t_6 - t_5 - 1, first: t_5 === 0, last: t_5 === t_6 - 1, length: t_6 });
env.mark = firstMark + 3;
output += "<li>";
if(runtime.memberLookup((t_8),"image")) {
env.mark = firstMark + 5;
output += "<span class=\\"zp-features__icon\\">";
env.mark = firstMark + 5;
output += runtime.suppressValue(env.resume(firstMark + 6, (env.mark = firstMark + 6, (lineno = 5, colno = 8, runtime.callWrap(t_4, "picture", context, [runtime.memberLookup((t_8),"image"),"",28])))), env.opts.autoescape);
env.mark = firstMark + 6;
output += "</span>\\n";
;
}
else {
if(runtime.memberLookup((t_8),"icon")) {
env.mark = firstMark + 7;
output += "<span class=\\"zp-features__icon\\" aria-hidden=\\"true\\">";
env.mark = firstMark + 7;
output += runtime.suppressValue(runtime.memberLookup((t_8),"icon"), env.opts.autoescape);
env.mark = firstMark + 8;
output += "</span>\\n";
;
}
;
}
if(runtime.memberLookup((t_8),"url")) {
env.mark = firstMark + 10;
output += "<a href=\\"";
env.mark = firstMark + 10;
output += runtime.suppressValue(runtime.memberLookup((t_8),"url"), env.opts.autoescape);
env.mark = firstMark + 11;
output += "\\">";
env.mark = firstMark + 11;
output += runtime.suppressValue(env.resume(firstMark + 11, (env.mark = firstMark + 11, env.getFilter("bidi").call(context, runtime.memberLookup((t_8),"title")))), env.opts.autoescape);
env.mark = firstMark + 11;
output += "</a>\\n";
;
}
else {
env.mark = firstMark + 12;
output += "<strong>";
env.mark = firstMark + 12;
output += runtime.suppressValue(env.resume(firstMark + 13, (env.mark = firstMark + 13, env.getFilter("bidi").call(context, runtime.memberLookup((t_8),"title")))), env.opts.autoescape);
env.mark = firstMark + 13;
output += "</strong>\\n";
;
}
env.mark = firstMark + 14;
output += "<p>";
env.mark = firstMark + 14;
output += runtime.suppressValue(env.resume(firstMark + 15, (env.mark = firstMark + 15, env.getFilter("bidi").call(context, runtime.memberLookup((t_8),"details")))), env.opts.autoescape);
env.mark = firstMark + 15;
output += "</p></li>\\n";
;
}
}
frame = frame.pop();
env.mark = firstMark + 17;
output += "</ul>\\n";
if(parentTemplate) {
parentTemplate.rootRenderFunc(env, context, frame, runtime, cb);
} else {
cb(null, output);
}
})});
} finally {} }
return {
root: root
};
`],["9518f17b251d530da564cb1d7f8dead229ff2cd81cfa7f48c1afaec23a9bc670",`function root(env, context, frame, runtime, cb) {
var lineno = 0;
var colno = 0;
var output = "";
try {
runtime = env.runtime;
var parentTemplate = null;
env.mark = firstMark + 1;
output += "<div class=\\"zp-tools\\">";
frame = frame.push();
var t_3 = runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "site")),"links");
if(t_3) {t_3 = runtime.fromIterator(t_3);
var t_2 = t_3.length;
for(var t_1=0; t_1 < t_3.length; t_1++) {
var t_4 = t_3[t_1];
frame.set("link", t_4);
frame.set("loop", { index: t_1 + 1, index0: t_1, revindex: t_2 - t_1, revindex0: t_2 - t_1 - 1, first: t_1 === 0, last: t_1 === t_2 - 1, length: t_2 });
env.mark = firstMark + 2;
output += "<a class=\\"zp-icon zp-link\\" href=\\"";
env.mark = firstMark + 2;
output += runtime.suppressValue(runtime.memberLookup((t_4),"url"), env.opts.autoescape);
env.mark = firstMark + 3;
output += "\\" title=\\"";
env.mark = firstMark + 3;
output += runtime.suppressValue(runtime.memberLookup((t_4),"title"), env.opts.autoescape);
env.mark = firstMark + 3;
output += "\\" aria-label=\\"";
env.mark = firstMark + 3;
output += runtime.suppressValue(runtime.memberLookup((t_4),"title"), env.opts.autoescape);
env.mark = firstMark + 3;
output += "\\"><svg viewBox=\\"0 0 24 24\\" aria-hidden=\\"true\\"><path d=\\"";
env.mark = firstMark + 3;
output += runtime.suppressValue(runtime.memberLookup((t_4),"icon_path"), env.opts.autoescape);
env.mark = firstMark + 4;
output += "\\"/></svg></a>";
;
}
}
frame = frame.pop();
if(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "shell")),"shows_repository")) {
env.mark = firstMark + 7;
output += "<a class=\\"zp-icon zp-repository\\" href=\\"";
env.mark = firstMark + 7;
output += runtime.suppressValue(runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "site")),"repository")),"url"), env.opts.autoescape);
env.mark = firstMark + 10;
output += "\\" aria-label=\\"";
env.mark = firstMark + 10;
output += runtime.suppressValue(env.resume(firstMark + 11, (env.mark = firstMark + 11, (lineno = 10, colno = 2, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, "t"), "t", context, ["navigation.repository",{"name": runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "site")),"repository")),"label")}])))), env.opts.autoescape);
env.mark = firstMark + 11;
output += "\\"></a>";
;
}
if(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "site")),"print_url")) {
var t_5;
t_5 = env.resume(firstMark + 15, (env.mark = firstMark + 15, (lineno = 14, colno = 14, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, "t"), "t", context, ["print.all"]))));
frame.set("label", t_5, true);
if(frame.topLevel) {
context.setVariable("label", t_5);
}
if(frame.topLevel) {
context.addExport("label", t_5);
}
env.mark = firstMark + 15;
output += "<a class=\\"zp-icon zp-link\\" href=\\"";
env.mark = firstMark + 15;
output += runtime.suppressValue(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "site")),"print_url"), env.opts.autoescape);
env.mark = firstMark + 16;
output += "\\" title=\\"";
env.mark = firstMark + 16;
output += runtime.suppressValue(runtime.contextOrFrameLookup(context, frame, "label"), env.opts.autoescape);
env.mark = firstMark + 16;
output += "\\" aria-label=\\"";
env.mark = firstMark + 16;
output += runtime.suppressValue(runtime.contextOrFrameLookup(context, frame, "label"), env.opts.autoescape);
env.mark = firstMark + 16;
output += "\\"><svg viewBox=\\"0 0 24 24\\" aria-hidden=\\"true\\"><path d=\\"M7 8V3h10v5M7 17H3V8h18v9h-4M7 13h10v8H7z\\"/></svg></a>";
;
}
if(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "theme")),"script")) {
env.mark = firstMark + 20;
output += "<button type=\\"button\\" class=\\"zp-icon zp-scheme\\" aria-label=\\"";
env.mark = firstMark + 20;
output += runtime.suppressValue(env.resume(firstMark + 24, (env.mark = firstMark + 24, (lineno = 23, colno = 2, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, "t"), "t", context, ["scheme.system"])))), env.opts.autoescape);
env.mark = firstMark + 24;
output += "\\" data-light=\\"";
env.mark = firstMark + 24;
output += runtime.suppressValue(env.resume(firstMark + 25, (env.mark = firstMark + 25, (lineno = 24, colno = 2, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, "t"), "t", context, ["scheme.light"])))), env.opts.autoescape);
env.mark = firstMark + 25;
output += "\\" data-dark=\\"";
env.mark = firstMark + 25;
output += runtime.suppressValue(env.resume(firstMark + 26, (env.mark = firstMark + 26, (lineno = 25, colno = 2, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, "t"), "t", context, ["scheme.dark"])))), env.opts.autoescape);
env.mark = firstMark + 26;
output += "\\"></button>";
;
}
env.mark = firstMark + 28;
output += "</div>\\n";
if(parentTemplate) {
parentTemplate.rootRenderFunc(env, context, frame, runtime, cb);
} else {
cb(null, output);
}
;
} finally {} }
return {
root: root
};
`],["a7ccd7eab6cefb9900e1cd01cb8c78349877f8c84804b2add758adb1b69f9048",`function root(env, context, frame, runtime, cb) {
var lineno = 0;
var colno = 0;
var output = "";
try {
runtime = env.runtime;
var parentTemplate = null;
env.mark = firstMark + 1;
output += "<section class=\\"zp-print-cover\\">";
if(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "site")),"logo")) {
env.mark = firstMark + 2;
output += "<img src=\\"";
env.mark = firstMark + 2;
output += runtime.suppressValue(runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "site")),"logo")),"src"), env.opts.autoescape);
env.mark = firstMark + 2;
output += "\\" alt=\\"\\" height=\\"96\\">";
;
}
env.mark = firstMark + 2;
output += "<h1>";
env.mark = firstMark + 2;
output += runtime.suppressValue(env.resume(firstMark + 3, (env.mark = firstMark + 3, env.getFilter("bidi").call(context, runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "site")),"title")))), env.opts.autoescape);
env.mark = firstMark + 3;
output += "</h1>\\n";
if(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "site")),"description")) {
env.mark = firstMark + 4;
output += "<p class=\\"zp-lead\\">";
env.mark = firstMark + 4;
output += runtime.suppressValue(env.resume(firstMark + 5, (env.mark = firstMark + 5, env.getFilter("bidi").call(context, runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "site")),"description")))), env.opts.autoescape);
env.mark = firstMark + 5;
output += "</p>\\n";
;
}
if(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "site")),"version")) {
env.mark = firstMark + 7;
output += "<p>";
env.mark = firstMark + 7;
output += runtime.suppressValue(env.resume(firstMark + 8, (env.mark = firstMark + 8, (lineno = 7, colno = 2, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, "t"), "t", context, ["switcher.version"])))), env.opts.autoescape);
env.mark = firstMark + 8;
output += ": ";
env.mark = firstMark + 8;
output += runtime.suppressValue(env.resume(firstMark + 8, (env.mark = firstMark + 8, env.getFilter("bidi").call(context, runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "site")),"version")),"title")))), env.opts.autoescape);
env.mark = firstMark + 8;
output += "</p>\\n";
;
}
if(runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "print")),"parts")),"length") > 1) {
env.mark = firstMark + 10;
output += "<p>";
env.mark = firstMark + 10;
output += runtime.suppressValue(env.resume(firstMark + 11, (env.mark = firstMark + 11, (lineno = 10, colno = 2, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, "t"), "t", context, ["series.position",{"position": runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "print")),"position"),"count": runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "print")),"parts")),"length")}])))), env.opts.autoescape);
env.mark = firstMark + 11;
output += "</p>\\n<ol>";
frame = frame.push();
var t_3 = runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "print")),"parts");
if(t_3) {t_3 = runtime.fromIterator(t_3);
var t_2 = t_3.length;
for(var t_1=0; t_1 < t_3.length; t_1++) {
var t_4 = t_3[t_1];
frame.set("part", t_4);
frame.set("loop", { index: t_1 + 1, index0: t_1, revindex: t_2 - t_1, revindex0: t_2 - t_1 - 1, first: t_1 === 0, last: t_1 === t_2 - 1, length: t_2 });
env.mark = firstMark + 13;
output += "<li><a href=\\"";
env.mark = firstMark + 13;
output += runtime.suppressValue(runtime.memberLookup((t_4),"url"), env.opts.autoescape);
env.mark = firstMark + 15;
output += "\\"";
if(runtime.memberLookup((t_4),"current")) {
env.mark = firstMark + 15;
output += " aria-current=\\"page\\"";
;
}
env.mark = firstMark + 15;
output += ">";
env.mark = firstMark + 15;
output += runtime.suppressValue(env.resume(firstMark + 15, (env.mark = firstMark + 15, env.getFilter("bidi").call(context, runtime.memberLookup((t_4),"title")))), env.opts.autoescape);
env.mark = firstMark + 15;
output += "</a></li>\\n";
;
}
}
frame = frame.pop();
env.mark = firstMark + 17;
output += "</ol>\\n";
;
}
env.mark = firstMark + 19;
output += "<footer>";
if(runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "site")),"footer")),"copyright_text") != runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "site")),"title")) {
env.mark = firstMark + 21;
output += "<p>";
env.mark = firstMark + 21;
output += runtime.suppressValue(env.resume(firstMark + 22, (env.mark = firstMark + 22, env.getFilter("bidi").call(context, runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "site")),"footer")),"copyright_text")))), env.opts.autoescape);
env.mark = firstMark + 22;
output += "</p>\\n";
;
}
if(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "site")),"url")) {
env.mark = firstMark + 24;
output += "<p><a href=\\"";
env.mark = firstMark + 24;
output += runtime.suppressValue(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "site")),"url"), env.opts.autoescape);
env.mark = firstMark + 25;
output += "/\\">";
env.mark = firstMark + 25;
output += runtime.suppressValue(env.resume(firstMark + 25, (env.mark = firstMark + 25, env.getFilter("bidi").call(context, runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "site")),"url")))), env.opts.autoescape);
env.mark = firstMark + 25;
output += "</a></p>\\n";
;
}
env.mark = firstMark + 26;
output += "</footer></section>\\n";
if(parentTemplate) {
parentTemplate.rootRenderFunc(env, context, frame, runtime, cb);
} else {
cb(null, output);
}
;
} finally {} }
return {
root: root
};
`],["ac1f77824ad3c95d5b88d1627c11a8ed92ef4ddcaab85ea349f64518de977de4",`function root(env, context, frame, runtime, cb) {
var lineno = 0;
var colno = 0;
var output = "";
try {
runtime = env.runtime;
var parentTemplate = null;
env.mark = firstMark + 1;
output += "<p class=\\"zp-chips\\">";
frame = frame.push();
var t_3 = runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "page")),"categories");
if(t_3) {t_3 = runtime.fromIterator(t_3);
var t_2 = t_3.length;
for(var t_1=0; t_1 < t_3.length; t_1++) {
var t_4 = t_3[t_1];
frame.set("category", t_4);
frame.set("loop", { index: t_1 + 1, index0: t_1, revindex: t_2 - t_1, revindex0: t_2 - t_1 - 1, first: t_1 === 0, last: t_1 === t_2 - 1, length: t_2 });
env.mark = firstMark + 2;
output += "<a class=\\"zp-category\\" href=\\"";
env.mark = firstMark + 2;
output += runtime.suppressValue(runtime.memberLookup((t_4),"url"), env.opts.autoescape);
env.mark = firstMark + 3;
output += "\\">";
env.mark = firstMark + 3;
output += runtime.suppressValue(env.resume(firstMark + 3, (env.mark = firstMark + 3, env.getFilter("bidi").call(context, runtime.memberLookup((t_4),"title")))), env.opts.autoescape);
env.mark = firstMark + 3;
output += "</a>\\n";
;
}
}
frame = frame.pop();
frame = frame.push();
var t_7 = runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "page")),"tags");
if(t_7) {t_7 = runtime.fromIterator(t_7);
var t_6 = t_7.length;
for(var t_5=0; t_5 < t_7.length; t_5++) {
var t_8 = t_7[t_5];
frame.set("tag", t_8);
frame.set("loop", { index: t_5 + 1, index0: t_5, revindex: t_6 - t_5, revindex0: t_6 - t_5 - 1, first: t_5 === 0, last: t_5 === t_6 - 1, length: t_6 });
env.mark = firstMark + 5;
output += "<a class=\\"zp-tag\\" href=\\"";
env.mark = firstMark + 5;
output += runtime.suppressValue(runtime.memberLookup((t_8),"url"), env.opts.autoescape);
env.mark = firstMark + 6;
output += "\\">";
env.mark = firstMark + 6;
output += runtime.suppressValue(env.resume(firstMark + 6, (env.mark = firstMark + 6, env.getFilter("bidi").call(context, runtime.memberLookup((t_8),"title")))), env.opts.autoescape);
env.mark = firstMark + 6;
output += "</a>\\n";
;
}
}
frame = frame.pop();
env.mark = firstMark + 7;
output += "</p>\\n";
if(parentTemplate) {
parentTemplate.rootRenderFunc(env, context, frame, runtime, cb);
} else {
cb(null, output);
}
;
} finally {} }
return {
root: root
};
`],["b85fe34f0c977a83cd84a5eac9e84913dc517f8f54538c83c8cef3ffcd783559",`function root(env, context, frame, runtime, cb) {
var lineno = 0;
var colno = 0;
var output = "";
try {
runtime = env.runtime;
var parentTemplate = null;
frame = frame.push();
var t_3 = runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "page")),"banners");
if(t_3) {t_3 = runtime.fromIterator(t_3);
var t_2 = t_3.length;
for(var t_1=0; t_1 < t_3.length; t_1++) {
var t_4 = t_3[t_1];
frame.set("banner", t_4);
frame.set("loop", { index: t_1 + 1, index0: t_1, revindex: t_2 - t_1, revindex0: t_2 - t_1 - 1, first: t_1 === 0, last: t_1 === t_2 - 1, length: t_2 });
env.mark = firstMark + 1;
output += "<p class=\\"zp-banner zp-banner--";
env.mark = firstMark + 1;
output += runtime.suppressValue(env.resume(firstMark + 2, (env.mark = firstMark + 2, env.getFilter("replace").call(context, runtime.memberLookup((t_4),"kind"),"_","-"))), env.opts.autoescape);
env.mark = firstMark + 2;
output += "\\"><strong>";
env.mark = firstMark + 2;
output += runtime.suppressValue(env.resume(firstMark + 3, (env.mark = firstMark + 3, (lineno = 2, colno = 2, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, "t"), "t", context, ["banner." + "" + runtime.memberLookup((t_4),"kind")])))), env.opts.autoescape);
env.mark = firstMark + 3;
output += "</strong>\\n";
env.mark = firstMark + 4;
output += runtime.suppressValue(runtime.memberLookup((t_4),"message") || env.resume(firstMark + 4, (env.mark = firstMark + 4, (lineno = 3, colno = 22, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, "t"), "t", context, ["banner." + "" + runtime.memberLookup((t_4),"kind") + "" + "_text"])))), env.opts.autoescape);
if(runtime.memberLookup((t_4),"link")) {
env.mark = firstMark + 5;
output += " <a href=\\"";
env.mark = firstMark + 5;
output += runtime.suppressValue(runtime.memberLookup((runtime.memberLookup((t_4),"link")),"url"), env.opts.autoescape);
env.mark = firstMark + 5;
output += "\\"";
env.mark = firstMark + 5;
output += runtime.suppressValue((runtime.memberLookup((runtime.memberLookup((t_4),"link")),"is_missing")?" data-missing":""), env.opts.autoescape);
env.mark = firstMark + 5;
output += ">";
env.mark = firstMark + 5;
output += runtime.suppressValue(env.resume(firstMark + 6, (env.mark = firstMark + 6, env.getFilter("bidi").call(context, env.resume(firstMark + 6, (env.mark = firstMark + 6, (lineno = 5, colno = 2, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, "t"), "t", context, ["banner.link",{"title": runtime.memberLookup((runtime.memberLookup((t_4),"link")),"title")}]))))))), env.opts.autoescape);
env.mark = firstMark + 6;
output += "</a>";
;
}
env.mark = firstMark + 7;
output += "</p>\\n";
;
}
}
frame = frame.pop();
if(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "page")),"banner")) {
env.mark = firstMark + 10;
output += "<p class=\\"zp-banner\\">";
env.mark = firstMark + 10;
output += runtime.suppressValue(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "page")),"banner"), env.opts.autoescape);
env.mark = firstMark + 11;
output += "</p>\\n";
;
}
if(parentTemplate) {
parentTemplate.rootRenderFunc(env, context, frame, runtime, cb);
} else {
cb(null, output);
}
;
} finally {} }
return {
root: root
};
`],["bb74ff0ed2d7a98e254277043b79ddbb28edbd4598b86161f089a8715c346b2f",`function root(env, context, frame, runtime, cb) {
var lineno = 0;
var colno = 0;
var output = "";
try {
runtime = env.runtime;
var parentTemplate = null;
if(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "page")),"edit_url") || runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "page")),"markdown_url") || runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "page")),"updated_at")) {
env.mark = firstMark + 1;
output += "<div class=\\"zp-facts\\">";
if(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "page")),"edit_url")) {
env.mark = firstMark + 3;
output += "<a class=\\"zp-edit\\" href=\\"";
env.mark = firstMark + 3;
output += runtime.suppressValue(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "page")),"edit_url"), env.opts.autoescape);
env.mark = firstMark + 4;
output += "\\">";
env.mark = firstMark + 4;
output += runtime.suppressValue(env.resume(firstMark + 4, (env.mark = firstMark + 4, (lineno = 3, colno = 23, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, "t"), "t", context, ["page.edit"])))), env.opts.autoescape);
env.mark = firstMark + 4;
output += "</a>\\n";
;
}
if(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "page")),"markdown_url")) {
env.mark = firstMark + 6;
output += "<a class=\\"zp-source\\" href=\\"";
env.mark = firstMark + 6;
output += runtime.suppressValue(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "page")),"markdown_url"), env.opts.autoescape);
env.mark = firstMark + 7;
output += "\\">";
env.mark = firstMark + 7;
output += runtime.suppressValue(env.resume(firstMark + 7, (env.mark = firstMark + 7, (lineno = 6, colno = 27, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, "t"), "t", context, ["page.markdown"])))), env.opts.autoescape);
env.mark = firstMark + 7;
output += "</a>\\n";
;
}
if(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "page")),"updated_at")) {
env.mark = firstMark + 9;
output += "<time datetime=\\"";
env.mark = firstMark + 9;
output += runtime.suppressValue(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "page")),"updated_at_iso"), env.opts.autoescape);
env.mark = firstMark + 10;
output += "\\">";
env.mark = firstMark + 10;
output += runtime.suppressValue(env.resume(firstMark + 10, (env.mark = firstMark + 10, (lineno = 9, colno = 29, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, "t"), "t", context, ["page.updated",{"date": runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "page")),"updated_at")}])))), env.opts.autoescape);
env.mark = firstMark + 10;
output += "</time>\\n";
;
}
env.mark = firstMark + 11;
output += "</div>\\n";
;
}
if(parentTemplate) {
parentTemplate.rootRenderFunc(env, context, frame, runtime, cb);
} else {
cb(null, output);
}
;
} finally {} }
return {
root: root
};
`],["c649c07b7c5ad5d19fc822abf28c74cc002779e90e8017298c851b50a58b08fc",`function root(env, context, frame, runtime, cb) {
var lineno = 0;
var colno = 0;
var output = "";
try {
runtime = env.runtime;
var parentTemplate = null;
env.mark = firstMark + 1;
output += "<article class=\\"zp-print-chapter\\" id=\\"";
env.mark = firstMark + 1;
output += runtime.suppressValue(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "chapter")),"id"), env.opts.autoescape);
env.mark = firstMark + 1;
output += "\\">";
if(runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "chapter")),"groups")),"length") || runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "chapter")),"number")) {
env.mark = firstMark + 2;
output += "<p class=\\"zp-print-place\\">";
frame = frame.push();
var t_3 = runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "chapter")),"groups");
if(t_3) {t_3 = runtime.fromIterator(t_3);
var t_2 = t_3.length;
for(var t_1=0; t_1 < t_3.length; t_1++) {
var t_4 = t_3[t_1];
frame.set("title", t_4);
frame.set("loop", { index: t_1 + 1, index0: t_1, revindex: t_2 - t_1, revindex0: t_2 - t_1 - 1, first: t_1 === 0, last: t_1 === t_2 - 1, length: t_2 });
env.mark = firstMark + 4;
output += "<span>";
env.mark = firstMark + 4;
output += runtime.suppressValue(env.resume(firstMark + 4, (env.mark = firstMark + 4, env.getFilter("bidi").call(context, t_4))), env.opts.autoescape);
env.mark = firstMark + 4;
output += "</span>";
;
}
}
frame = frame.pop();
if(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "chapter")),"number")) {
env.mark = firstMark + 5;
output += "<span>";
env.mark = firstMark + 5;
output += runtime.suppressValue(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "chapter")),"number"), env.opts.autoescape);
env.mark = firstMark + 5;
output += "</span>";
;
}
env.mark = firstMark + 5;
output += "</p>\\n";
;
}
var t_5;
t_5 = runtime.contextOrFrameLookup(context, frame, "chapter");
frame.set("page", t_5, true);
if(frame.topLevel) {
context.setVariable("page", t_5);
}
if(frame.topLevel) {
context.addExport("page", t_5);
}
if(runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "chapter")),"banners")),"length")) {
env.mark = firstMark + 10;
output += env.include("partials/banners.njk", file, false, context, frame);
;
}
if(runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "chapter")),"page")),"is_post")) {
env.mark = firstMark + 11;
output += "<p class=\\"zp-byline\\">";
frame = frame.push();
var t_8 = runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "chapter")),"page")),"authors");
if(t_8) {t_8 = runtime.fromIterator(t_8);
var t_7 = t_8.length;
for(var t_6=0; t_6 < t_8.length; t_6++) {
var t_9 = t_8[t_6];
frame.set("person", t_9);
frame.set("loop", { index: t_6 + 1, index0: t_6, revindex: t_7 - t_6, revindex0: t_7 - t_6 - 1, first: t_6 === 0, last: t_6 === t_7 - 1, length: t_7 });
env.mark = firstMark + 13;
output += "<span class=\\"zp-author\\">";
env.mark = firstMark + 13;
output += runtime.suppressValue(runtime.memberLookup((t_9),"name"), env.opts.autoescape);
env.mark = firstMark + 14;
output += "</span>\\n";
;
}
}
frame = frame.pop();
if(runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "chapter")),"page")),"date")) {
env.mark = firstMark + 16;
output += "<time datetime=\\"";
env.mark = firstMark + 16;
output += runtime.suppressValue(runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "chapter")),"page")),"date_iso"), env.opts.autoescape);
env.mark = firstMark + 17;
output += "\\">";
env.mark = firstMark + 17;
output += runtime.suppressValue(runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "chapter")),"page")),"date"), env.opts.autoescape);
env.mark = firstMark + 17;
output += "</time>\\n";
;
}
env.mark = firstMark + 18;
output += "</p>\\n";
;
}
env.mark = firstMark + 20;
output += "<div class=\\"zp-content";
env.mark = firstMark + 20;
output += runtime.suppressValue((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "chapter")),"has_banner_heading")?" zp-content--banner":""), env.opts.autoescape);
env.mark = firstMark + 22;
output += "\\"";
if(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "chapter")),"language") != runtime.contextOrFrameLookup(context, frame, "language")) {
env.mark = firstMark + 23;
output += " lang=\\"";
env.mark = firstMark + 23;
output += runtime.suppressValue(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "chapter")),"language"), env.opts.autoescape);
env.mark = firstMark + 23;
output += "\\" dir=\\"";
env.mark = firstMark + 23;
output += runtime.suppressValue(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "chapter")),"direction"), env.opts.autoescape);
env.mark = firstMark + 23;
output += "\\"";
;
}
env.mark = firstMark + 23;
output += ">";
env.mark = firstMark + 23;
output += runtime.suppressValue(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "chapter")),"html"), env.opts.autoescape);
env.mark = firstMark + 24;
output += "</div></article>\\n";
if(parentTemplate) {
parentTemplate.rootRenderFunc(env, context, frame, runtime, cb);
} else {
cb(null, output);
}
;
} finally {} }
return {
root: root
};
`],["c8348ac6e6a5c93bfa3ef1e3172a8fbec11ad1eb3f2513fbfe12e30cc6ce5bbc",`function root(env, context, frame, runtime, cb) {
var lineno = 0;
var colno = 0;
var output = "";
try {
runtime = env.runtime;
var parentTemplate = null;
env.mark = firstMark + 1;
env.getTemplate("partials/tree.njk", false, file, false, function(t_2,t_1) {
if(t_2) { cb(t_2); return; }
t_1.getExported(function(t_3,t_1) {
if(t_3) { cb(t_3); return; }
if(Object.prototype.hasOwnProperty.call(t_1, "tree")) {
var t_4 = t_1.tree;
} else {
cb(new Error("cannot import 'tree'")); return;
}
context.setVariable("tree", t_4);
if(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "menu")),"length") && !runtime.contextOrFrameLookup(context, frame, "menu_is_sidebar")) {
env.mark = firstMark + 2;
output += runtime.suppressValue(env.resume(firstMark + 2, (env.mark = firstMark + 2, (lineno = 1, colno = 49, runtime.callWrap(t_4, "tree", context, [runtime.contextOrFrameLookup(context, frame, "menu"),false,true])))), env.opts.autoescape);
;
}
frame = frame.push();
var t_7 = runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "shell")),"unnamed_blogs");
if(t_7) {t_7 = runtime.fromIterator(t_7);
var t_6 = t_7.length;
for(var t_5=0; t_5 < t_7.length; t_5++) {
var t_8 = t_7[t_5];
frame.set("blog", t_8);
frame.set("loop", { index: t_5 + 1, index0: t_5, revindex: t_6 - t_5, revindex0: t_6 - t_5 - 1, first: t_5 === 0, last: t_5 === t_6 - 1, length: t_6 });
env.mark = firstMark + 3;
output += "<a href=\\"";
env.mark = firstMark + 3;
output += runtime.suppressValue(runtime.memberLookup((t_8),"url"), env.opts.autoescape);
env.mark = firstMark + 4;
output += "\\"";
if(runtime.memberLookup((t_8),"current")) {
env.mark = firstMark + 4;
output += " aria-current=\\"true\\"";
;
}
env.mark = firstMark + 4;
output += ">";
env.mark = firstMark + 4;
output += runtime.suppressValue(env.resume(firstMark + 4, (env.mark = firstMark + 4, env.getFilter("bidi").call(context, runtime.memberLookup((t_8),"title")))), env.opts.autoescape);
env.mark = firstMark + 4;
output += "</a>\\n";
;
}
}
frame = frame.pop();
if(parentTemplate) {
parentTemplate.rootRenderFunc(env, context, frame, runtime, cb);
} else {
cb(null, output);
}
})});
} finally {} }
return {
root: root
};
`],["c8bd38c65c993f03a5f4bc3047ab94ab4d7770fa4c16b63061e4c2c6d7b9f49c",`function root(env, context, frame, runtime, cb) {
var lineno = 0;
var colno = 0;
var output = "";
try {
runtime = env.runtime;
var parentTemplate = null;
var macro_t_1 = runtime.makeMacro(
["kind", "label", "choices"], 
[], 
function (l_kind, l_label, l_choices, kwargs) {
var callerFrame = frame;
frame = new runtime.Frame();
kwargs = kwargs || {};
if (Object.prototype.hasOwnProperty.call(kwargs, "caller")) {
frame.set("caller", kwargs.caller); }
frame.set("kind", l_kind);
frame.set("label", l_label);
frame.set("choices", l_choices);
var t_2 = "";var t_3;
t_3 = env.resume(firstMark + 2, (env.mark = firstMark + 2, env.getFilter("first").call(context, env.resume(firstMark + 2, (env.mark = firstMark + 2, env.getFilter("selectattr").call(context, l_choices,"current"))))));
frame.set("chosen", t_3, true);
if(frame.topLevel) {
context.setVariable("chosen", t_3);
}
if(frame.topLevel) {
context.addExport("chosen", t_3);
}
env.mark = firstMark + 2;
t_2 += "<details class=\\"zp-dropdown zp-";
env.mark = firstMark + 2;
t_2 += runtime.suppressValue(l_kind, env.opts.autoescape);
env.mark = firstMark + 3;
t_2 += "\\"><summary";
if(runtime.contextOrFrameLookup(context, frame, "chosen")) {
env.mark = firstMark + 4;
t_2 += " aria-label=\\"";
env.mark = firstMark + 4;
t_2 += runtime.suppressValue(l_label, env.opts.autoescape);
env.mark = firstMark + 4;
t_2 += ": ";
env.mark = firstMark + 4;
t_2 += runtime.suppressValue(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "chosen")),"title"), env.opts.autoescape);
env.mark = firstMark + 4;
t_2 += "\\"";
;
}
env.mark = firstMark + 4;
t_2 += ">";
env.mark = firstMark + 4;
t_2 += runtime.suppressValue(env.resume(firstMark + 5, (env.mark = firstMark + 5, env.getFilter("bidi").call(context, ((runtime.contextOrFrameLookup(context, frame, "chosen")?runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "chosen")),"title"):l_label))))), env.opts.autoescape);
env.mark = firstMark + 5;
t_2 += "</summary>\\n<ul>";
frame = frame.push();
var t_6 = l_choices;
if(t_6) {t_6 = runtime.fromIterator(t_6);
var t_5 = t_6.length;
for(var t_4=0; t_4 < t_6.length; t_4++) {
var t_7 = t_6[t_4];
frame.set("choice", t_7);
frame.set("loop", { index: t_4 + 1, index0: t_4, revindex: t_5 - t_4, revindex0: t_5 - t_4 - 1, first: t_4 === 0, last: t_4 === t_5 - 1, length: t_5 });
env.mark = firstMark + 8;
t_2 += "<li><a href=\\"";
env.mark = firstMark + 8;
t_2 += runtime.suppressValue(runtime.memberLookup((t_7),"url"), env.opts.autoescape);
env.mark = firstMark + 11;
t_2 += "\\"";
if(runtime.memberLookup((t_7),"language")) {
env.mark = firstMark + 12;
t_2 += " lang=\\"";
env.mark = firstMark + 12;
t_2 += runtime.suppressValue(runtime.memberLookup((t_7),"language"), env.opts.autoescape);
env.mark = firstMark + 12;
t_2 += "\\"";
;
}
if(runtime.memberLookup((t_7),"current")) {
env.mark = firstMark + 13;
t_2 += " aria-current=\\"true\\"";
;
}
if(runtime.memberLookup((t_7),"is_missing")) {
env.mark = firstMark + 14;
t_2 += " data-missing";
;
}
env.mark = firstMark + 14;
t_2 += ">";
env.mark = firstMark + 14;
t_2 += runtime.suppressValue(env.resume(firstMark + 15, (env.mark = firstMark + 15, env.getFilter("bidi").call(context, runtime.memberLookup((t_7),"title")))), env.opts.autoescape);
env.mark = firstMark + 15;
t_2 += "</a></li>";
;
}
}
frame = frame.pop();
env.mark = firstMark + 17;
t_2 += "</ul></details>\\n";
;
frame = callerFrame;
return new runtime.SafeString(t_2);
});
context.addExport("switcher");
context.setVariable("switcher", macro_t_1);
if(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "books")),"length")) {
env.mark = firstMark + 21;
output += runtime.suppressValue(env.resume(firstMark + 21, (env.mark = firstMark + 21, (lineno = 20, colno = 30, runtime.callWrap(macro_t_1, "switcher", context, ["books",env.resume(firstMark + 21, (env.mark = firstMark + 21, (lineno = 20, colno = 41, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, "t"), "t", context, ["switcher.books"])))),runtime.contextOrFrameLookup(context, frame, "books")])))), env.opts.autoescape);
;
}
if(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "versions")),"length") > 1) {
env.mark = firstMark + 22;
output += runtime.suppressValue(env.resume(firstMark + 22, (env.mark = firstMark + 22, (lineno = 21, colno = 37, runtime.callWrap(macro_t_1, "switcher", context, ["versions",env.resume(firstMark + 22, (env.mark = firstMark + 22, (lineno = 21, colno = 51, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, "t"), "t", context, ["switcher.version"])))),runtime.contextOrFrameLookup(context, frame, "versions")])))), env.opts.autoescape);
;
}
if(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "locales")),"length") > 1) {
env.mark = firstMark + 23;
output += runtime.suppressValue(env.resume(firstMark + 23, (env.mark = firstMark + 23, (lineno = 22, colno = 36, runtime.callWrap(macro_t_1, "switcher", context, ["locales",env.resume(firstMark + 23, (env.mark = firstMark + 23, (lineno = 22, colno = 49, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, "t"), "t", context, ["switcher.language"])))),runtime.contextOrFrameLookup(context, frame, "locales")])))), env.opts.autoescape);
;
}
if(parentTemplate) {
parentTemplate.rootRenderFunc(env, context, frame, runtime, cb);
} else {
cb(null, output);
}
;
} finally {} }
return {
root: root
};
`],["cb92964c17a0a0168db623a935cd86ba0700fc51d6094762a834ea8b37e27805",`function root(env, context, frame, runtime, cb) {
var lineno = 0;
var colno = 0;
var output = "";
try {
runtime = env.runtime;
var parentTemplate = null;
env.mark = firstMark + 1;
output += "<p class=\\"zp-announcement\\" role=\\"note\\" dir=\\"auto\\" aria-label=\\"";
env.mark = firstMark + 1;
output += runtime.suppressValue(env.resume(firstMark + 1, (env.mark = firstMark + 1, (lineno = 0, colno = 66, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, "t"), "t", context, ["navigation.announcement"])))), env.opts.autoescape);
env.mark = firstMark + 1;
output += "\\">";
env.mark = firstMark + 1;
output += runtime.suppressValue(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "site")),"announcement"), env.opts.autoescape);
env.mark = firstMark + 2;
output += "</p>\\n";
if(parentTemplate) {
parentTemplate.rootRenderFunc(env, context, frame, runtime, cb);
} else {
cb(null, output);
}
;
} finally {} }
return {
root: root
};
`],["cc5e7039e5fc6baf3d52cbec5b0b39d0cd6f573e696a4bbea08e52f0ae4d55c9",`function root(env, context, frame, runtime, cb) {
var lineno = 0;
var colno = 0;
var output = "";
try {
runtime = env.runtime;
var parentTemplate = null;
env.mark = firstMark + 1;
env.getTemplate("layouts/base.njk", true, file, false, function(t_3,t_2) {
if(t_3) { cb(t_3); return; }
parentTemplate = t_2
for(var t_1 in parentTemplate.blocks) {
context.addBlock(t_1, parentTemplate.blocks[t_1]);
}
env.inherit(context, parentTemplate);
var t_4;
t_4 = true;
frame.set("wide", t_4, true);
if(frame.topLevel) {
context.setVariable("wide", t_4);
}
if(frame.topLevel) {
context.addExport("wide", t_4);
}
(parentTemplate ? function(e, c, f, r, cb) { cb(""); } : context.getBlock("before_content"))(env, context, frame, runtime, function(t_6,t_5) {
if(t_6) { cb(t_6); return; }
output += t_5;
(parentTemplate ? function(e, c, f, r, cb) { cb(""); } : context.getBlock("after_content"))(env, context, frame, runtime, function(t_8,t_7) {
if(t_8) { cb(t_8); return; }
output += t_7;
if(parentTemplate) {
parentTemplate.rootRenderFunc(env, context, frame, runtime, cb);
} else {
cb(null, output);
}
})})});
} finally {} }
function b_before_content(env, context, frame, runtime, cb) {
var lineno = 2;
var colno = 1;
var output = "";
try {
runtime = env.runtime;
var frame = frame.push(true);
env.mark = firstMark + 3;
output += env.include("partials/page-top.njk", file, false, context, frame);
cb(null, output);
;
} finally {} }
function b_after_content(env, context, frame, runtime, cb) {
var lineno = 3;
var colno = 1;
var output = "";
try {
runtime = env.runtime;
var frame = frame.push(true);
env.mark = firstMark + 5;
output += env.include("partials/blog-links.njk", file, false, context, frame);
env.mark = firstMark + 6;
output += env.include("partials/archive.njk", file, false, context, frame);
cb(null, output);
;
} finally {} }
return {
b_before_content: b_before_content,
b_after_content: b_after_content,
root: root
};
`],["cf21bf7d22c78abd388d1dc19c9e2ee9ec38bd8ae5eefa4b7dc63d41f96f1b14",`function root(env, context, frame, runtime, cb) {
var lineno = 0;
var colno = 0;
var output = "";
try {
runtime = env.runtime;
var parentTemplate = null;
env.mark = firstMark + 1;
output += "<p class=\\"zp-byline\\">";
if(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "post")),"pinned") && runtime.contextOrFrameLookup(context, frame, "posts")) {
env.mark = firstMark + 3;
output += "<strong>";
env.mark = firstMark + 3;
output += runtime.suppressValue(env.resume(firstMark + 4, (env.mark = firstMark + 4, (lineno = 3, colno = 2, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, "t"), "t", context, ["blog.pinned"])))), env.opts.autoescape);
env.mark = firstMark + 4;
output += "</strong>\\n";
;
}
frame = frame.push();
var t_3 = runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "post")),"authors");
if(t_3) {t_3 = runtime.fromIterator(t_3);
var t_2 = t_3.length;
for(var t_1=0; t_1 < t_3.length; t_1++) {
var t_4 = t_3[t_1];
frame.set("person", t_4);
frame.set("loop", { index: t_1 + 1, index0: t_1, revindex: t_2 - t_1, revindex0: t_2 - t_1 - 1, first: t_1 === 0, last: t_1 === t_2 - 1, length: t_2 });
env.mark = firstMark + 6;
output += "<span class=\\"zp-author\\">";
if(runtime.memberLookup((t_4),"avatar")) {
env.mark = firstMark + 8;
output += "<img src=\\"";
env.mark = firstMark + 8;
output += runtime.suppressValue(runtime.memberLookup((t_4),"avatar"), env.opts.autoescape);
env.mark = firstMark + 9;
output += "\\" alt=\\"\\" width=\\"24\\" height=\\"24\\" loading=\\"lazy\\">";
;
}
if(runtime.memberLookup((t_4),"url") || runtime.memberLookup((t_4),"website")) {
env.mark = firstMark + 11;
output += "<a href=\\"";
env.mark = firstMark + 11;
output += runtime.suppressValue(runtime.memberLookup((t_4),"url") || runtime.memberLookup((t_4),"website"), env.opts.autoescape);
env.mark = firstMark + 12;
output += "\\">";
env.mark = firstMark + 12;
output += runtime.suppressValue(runtime.memberLookup((t_4),"name"), env.opts.autoescape);
env.mark = firstMark + 12;
output += "</a>";
;
}
else {
env.mark = firstMark + 13;
output += runtime.suppressValue(runtime.memberLookup((t_4),"name"), env.opts.autoescape);
;
}
env.mark = firstMark + 15;
output += "</span>\\n";
;
}
}
frame = frame.pop();
if(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "post")),"date")) {
env.mark = firstMark + 18;
output += "<time datetime=\\"";
env.mark = firstMark + 18;
output += runtime.suppressValue(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "post")),"date_iso"), env.opts.autoescape);
env.mark = firstMark + 19;
output += "\\">";
env.mark = firstMark + 19;
output += runtime.suppressValue(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "post")),"date"), env.opts.autoescape);
env.mark = firstMark + 19;
output += "</time>\\n";
;
}
if(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "post")),"reading_time")) {
env.mark = firstMark + 21;
output += "<span>";
env.mark = firstMark + 21;
output += runtime.suppressValue(env.resume(firstMark + 22, (env.mark = firstMark + 22, (lineno = 21, colno = 2, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, "t"), "t", context, ["blog.reading_time",{"minutes": runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "post")),"reading_time")}])))), env.opts.autoescape);
env.mark = firstMark + 22;
output += "</span>\\n";
;
}
if(runtime.contextOrFrameLookup(context, frame, "posts")) {
frame = frame.push();
var t_7 = runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "post")),"categories");
if(t_7) {t_7 = runtime.fromIterator(t_7);
var t_6 = t_7.length;
for(var t_5=0; t_5 < t_7.length; t_5++) {
var t_8 = t_7[t_5];
frame.set("category", t_8);
frame.set("loop", { index: t_5 + 1, index0: t_5, revindex: t_6 - t_5, revindex0: t_6 - t_5 - 1, first: t_5 === 0, last: t_5 === t_6 - 1, length: t_6 });
env.mark = firstMark + 25;
output += "<a class=\\"zp-category\\" href=\\"";
env.mark = firstMark + 25;
output += runtime.suppressValue(runtime.memberLookup((t_8),"url"), env.opts.autoescape);
env.mark = firstMark + 26;
output += "\\">";
env.mark = firstMark + 26;
output += runtime.suppressValue(env.resume(firstMark + 26, (env.mark = firstMark + 26, env.getFilter("bidi").call(context, runtime.memberLookup((t_8),"title")))), env.opts.autoescape);
env.mark = firstMark + 26;
output += "</a>\\n";
;
}
}
frame = frame.pop();
;
}
env.mark = firstMark + 28;
output += "</p>\\n";
if(parentTemplate) {
parentTemplate.rootRenderFunc(env, context, frame, runtime, cb);
} else {
cb(null, output);
}
;
} finally {} }
return {
root: root
};
`],["d131c4d5f375ee9d3e7d32d021cf616233d558159da09df195437963a27a88cb",`function root(env, context, frame, runtime, cb) {
var lineno = 0;
var colno = 0;
var output = "";
try {
runtime = env.runtime;
var parentTemplate = null;
env.mark = firstMark + 1;
output += "<nav class=\\"zp-breadcrumbs\\" aria-label=\\"";
env.mark = firstMark + 1;
output += runtime.suppressValue(env.resume(firstMark + 1, (env.mark = firstMark + 1, (lineno = 0, colno = 44, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, "t"), "t", context, ["navigation.breadcrumbs"])))), env.opts.autoescape);
env.mark = firstMark + 1;
output += "\\"><ol><li><a href=\\"";
env.mark = firstMark + 1;
output += runtime.suppressValue(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "site")),"home_url"), env.opts.autoescape);
env.mark = firstMark + 3;
output += "\\">";
env.mark = firstMark + 3;
output += runtime.suppressValue(env.resume(firstMark + 3, (env.mark = firstMark + 3, (lineno = 2, colno = 23, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, "t"), "t", context, ["title.home"])))), env.opts.autoescape);
env.mark = firstMark + 3;
output += "</a></li>";
frame = frame.push();
var t_3 = runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "page")),"breadcrumbs");
if(t_3) {t_3 = runtime.fromIterator(t_3);
var t_2 = t_3.length;
for(var t_1=0; t_1 < t_3.length; t_1++) {
var t_4 = t_3[t_1];
frame.set("crumb", t_4);
frame.set("loop", { index: t_1 + 1, index0: t_1, revindex: t_2 - t_1, revindex0: t_2 - t_1 - 1, first: t_1 === 0, last: t_1 === t_2 - 1, length: t_2 });
if(runtime.memberLookup((t_4),"url")) {
env.mark = firstMark + 5;
output += "<li><a href=\\"";
env.mark = firstMark + 5;
output += runtime.suppressValue(runtime.memberLookup((t_4),"url"), env.opts.autoescape);
env.mark = firstMark + 6;
output += "\\">";
env.mark = firstMark + 6;
output += runtime.suppressValue(env.resume(firstMark + 6, (env.mark = firstMark + 6, env.getFilter("bidi").call(context, runtime.memberLookup((t_4),"title")))), env.opts.autoescape);
env.mark = firstMark + 6;
output += "</a></li>";
;
}
else {
env.mark = firstMark + 7;
output += "<li>";
env.mark = firstMark + 7;
output += runtime.suppressValue(env.resume(firstMark + 8, (env.mark = firstMark + 8, env.getFilter("bidi").call(context, runtime.memberLookup((t_4),"title")))), env.opts.autoescape);
env.mark = firstMark + 8;
output += "</li>";
;
}
;
}
}
frame = frame.pop();
env.mark = firstMark + 10;
output += "</ol></nav>\\n";
if(parentTemplate) {
parentTemplate.rootRenderFunc(env, context, frame, runtime, cb);
} else {
cb(null, output);
}
;
} finally {} }
return {
root: root
};
`],["d259911cd4bac611e035d56b487c24cf3b640b9a2e89649fe18ec3e5e46b88df",`function root(env, context, frame, runtime, cb) {
var lineno = 0;
var colno = 0;
var output = "";
try {
runtime = env.runtime;
var parentTemplate = null;
env.mark = firstMark + 1;
env.getTemplate("partials/picture.njk", false, file, false, function(t_2,t_1) {
if(t_2) { cb(t_2); return; }
t_1.getExported(function(t_3,t_1) {
if(t_3) { cb(t_3); return; }
if(Object.prototype.hasOwnProperty.call(t_1, "picture")) {
var t_4 = t_1.picture;
} else {
cb(new Error("cannot import 'picture'")); return;
}
context.setVariable("picture", t_4);
env.mark = firstMark + 1;
output += "<a class=\\"zp-brand\\" href=\\"";
env.mark = firstMark + 1;
output += runtime.suppressValue(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "site")),"home_url"), env.opts.autoescape);
env.mark = firstMark + 2;
output += "\\">";
if(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "site")),"logo")) {
env.mark = firstMark + 3;
output += runtime.suppressValue(env.resume(firstMark + 3, (env.mark = firstMark + 3, (lineno = 2, colno = 26, runtime.callWrap(t_4, "picture", context, [runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "site")),"logo"),(runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "site")),"logo")),"alt") != runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "site")),"title")?runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "site")),"logo")),"alt"):""),28])))), env.opts.autoescape);
;
}
env.mark = firstMark + 3;
output += "<span>";
env.mark = firstMark + 3;
output += runtime.suppressValue(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "site")),"title"), env.opts.autoescape);
env.mark = firstMark + 4;
output += "</span>\\n";
if(env.resume(firstMark + 5, (env.mark = firstMark + 5, runtime.inOperator(runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "site")),"version")),"state"),["old","unreleased"])))) {
env.mark = firstMark + 5;
output += "<small class=\\"zp-badge zp-badge--warning\\">";
env.mark = firstMark + 5;
output += runtime.suppressValue(env.resume(firstMark + 7, (env.mark = firstMark + 7, env.getFilter("bidi").call(context, runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "site")),"version")),"title")))), env.opts.autoescape);
env.mark = firstMark + 7;
output += " \xB7 ";
env.mark = firstMark + 7;
output += runtime.suppressValue(env.resume(firstMark + 7, (env.mark = firstMark + 7, (lineno = 6, colno = 36, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, "t"), "t", context, ["switcher." + "" + runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "site")),"version")),"state")])))), env.opts.autoescape);
env.mark = firstMark + 7;
output += "</small>\\n";
;
}
env.mark = firstMark + 9;
output += "</a>\\n";
if(parentTemplate) {
parentTemplate.rootRenderFunc(env, context, frame, runtime, cb);
} else {
cb(null, output);
}
})});
} finally {} }
return {
root: root
};
`],["d90f04f59eb1ec7e3194d816a0299c46bfa9155747efb8851f9a331a7ab502d6",`function root(env, context, frame, runtime, cb) {
var lineno = 0;
var colno = 0;
var output = "";
try {
runtime = env.runtime;
var parentTemplate = null;
env.mark = firstMark + 1;
env.getTemplate("layouts/base.njk", true, file, false, function(t_3,t_2) {
if(t_3) { cb(t_3); return; }
parentTemplate = t_2
for(var t_1 in parentTemplate.blocks) {
context.addBlock(t_1, parentTemplate.blocks[t_1]);
}
env.inherit(context, parentTemplate);
var t_4;
t_4 = true;
frame.set("wide", t_4, true);
if(frame.topLevel) {
context.setVariable("wide", t_4);
}
if(frame.topLevel) {
context.addExport("wide", t_4);
}
(parentTemplate ? function(e, c, f, r, cb) { cb(""); } : context.getBlock("head"))(env, context, frame, runtime, function(t_6,t_5) {
if(t_6) { cb(t_6); return; }
output += t_5;
(parentTemplate ? function(e, c, f, r, cb) { cb(""); } : context.getBlock("before_content"))(env, context, frame, runtime, function(t_8,t_7) {
if(t_8) { cb(t_8); return; }
output += t_7;
(parentTemplate ? function(e, c, f, r, cb) { cb(""); } : context.getBlock("after_content"))(env, context, frame, runtime, function(t_10,t_9) {
if(t_10) { cb(t_10); return; }
output += t_9;
if(parentTemplate) {
parentTemplate.rootRenderFunc(env, context, frame, runtime, cb);
} else {
cb(null, output);
}
})})})});
} finally {} }
function b_head(env, context, frame, runtime, cb) {
var lineno = 2;
var colno = 1;
var output = "";
try {
runtime = env.runtime;
var frame = frame.push(true);
frame = frame.push();
var t_13 = runtime.contextOrFrameLookup(context, frame, "not_found_pages");
if(t_13) {t_13 = runtime.fromIterator(t_13);
var t_12 = t_13.length;
for(var t_11=0; t_11 < t_13.length; t_11++) {
var t_14 = t_13[t_11];
frame.set("other", t_14);
frame.set("loop", { index: t_11 + 1, index0: t_11, revindex: t_12 - t_11, revindex0: t_12 - t_11 - 1, first: t_11 === 0, last: t_11 === t_12 - 1, length: t_12 });
env.mark = firstMark + 5;
output += "<link rel=\\"alternate\\" hreflang=\\"";
env.mark = firstMark + 5;
output += runtime.suppressValue(runtime.memberLookup((t_14),"language"), env.opts.autoescape);
env.mark = firstMark + 6;
output += "\\" href=\\"";
env.mark = firstMark + 6;
output += runtime.suppressValue(runtime.memberLookup((t_14),"url"), env.opts.autoescape);
env.mark = firstMark + 6;
output += "\\" data-below=\\"";
env.mark = firstMark + 6;
output += runtime.suppressValue(runtime.memberLookup((t_14),"below"), env.opts.autoescape);
env.mark = firstMark + 6;
output += "\\">";
;
}
}
frame = frame.pop();
cb(null, output);
;
} finally {} }
function b_before_content(env, context, frame, runtime, cb) {
var lineno = 8;
var colno = 1;
var output = "";
try {
runtime = env.runtime;
var frame = frame.push(true);
env.mark = firstMark + 9;
output += "<p class=\\"zp-status\\">404</p>";
cb(null, output);
;
} finally {} }
function b_after_content(env, context, frame, runtime, cb) {
var lineno = 9;
var colno = 1;
var output = "";
try {
runtime = env.runtime;
var frame = frame.push(true);
if(!runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "page")),"html")) {
env.mark = firstMark + 11;
output += "<p class=\\"zp-lead\\">";
env.mark = firstMark + 11;
output += runtime.suppressValue(env.resume(firstMark + 12, (env.mark = firstMark + 12, (lineno = 11, colno = 2, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, "t"), "t", context, ["not_found.text"])))), env.opts.autoescape);
env.mark = firstMark + 12;
output += "</p>\\n";
;
}
env.mark = firstMark + 13;
output += "<p class=\\"zp-actions\\"><a class=\\"zp-button\\" href=\\"";
env.mark = firstMark + 13;
output += runtime.suppressValue(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "site")),"home_url"), env.opts.autoescape);
env.mark = firstMark + 15;
output += "\\">";
env.mark = firstMark + 15;
output += runtime.suppressValue(env.resume(firstMark + 15, (env.mark = firstMark + 15, (lineno = 14, colno = 23, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, "t"), "t", context, ["not_found.home"])))), env.opts.autoescape);
env.mark = firstMark + 15;
output += "</a>\\n";
if(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "theme")),"script") && runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "site")),"search")) {
env.mark = firstMark + 16;
output += "<button type=\\"button\\" class=\\"zp-button zp-search-open\\">";
env.mark = firstMark + 16;
output += runtime.suppressValue(env.resume(firstMark + 17, (env.mark = firstMark + 17, (lineno = 16, colno = 2, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, "t"), "t", context, ["search.label"])))), env.opts.autoescape);
env.mark = firstMark + 17;
output += "</button>\\n";
;
}
env.mark = firstMark + 18;
output += "</p>\\n";
cb(null, output);
;
} finally {} }
return {
b_head: b_head,
b_before_content: b_before_content,
b_after_content: b_after_content,
root: root
};
`],["d960f0ac99a413cd1ef2fffc251a32354dd9df2fd4be8d9762af213bc26b36a1",`function root(env, context, frame, runtime, cb) {
var lineno = 0;
var colno = 0;
var output = "";
try {
runtime = env.runtime;
var parentTemplate = null;
if(!runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "shell")),"has_icon")) {
env.mark = firstMark + 1;
output += "<link rel=\\"icon\\" href=\\"data:,\\">";
;
}
if(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "site")),"accent")) {
env.mark = firstMark + 5;
output += "<style>:root{--zp-accent-light:";
env.mark = firstMark + 5;
output += runtime.suppressValue(runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "site")),"accent")),"light"), env.opts.autoescape);
env.mark = firstMark + 6;
output += ";--zp-accent-dark:";
env.mark = firstMark + 6;
output += runtime.suppressValue(runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "site")),"accent")),"dark"), env.opts.autoescape);
env.mark = firstMark + 6;
output += "}</style>\\n";
;
}
frame = frame.push();
var t_3 = runtime.contextOrFrameLookup(context, frame, "stylesheets");
if(t_3) {t_3 = runtime.fromIterator(t_3);
var t_2 = t_3.length;
for(var t_1=0; t_1 < t_3.length; t_1++) {
var t_4 = t_3[t_1];
frame.set("href", t_4);
frame.set("loop", { index: t_1 + 1, index0: t_1, revindex: t_2 - t_1, revindex0: t_2 - t_1 - 1, first: t_1 === 0, last: t_1 === t_2 - 1, length: t_2 });
env.mark = firstMark + 8;
output += "<link rel=\\"stylesheet\\" href=\\"";
env.mark = firstMark + 8;
output += runtime.suppressValue(t_4, env.opts.autoescape);
env.mark = firstMark + 9;
output += "\\">";
;
}
}
frame = frame.pop();
frame = frame.push();
var t_7 = runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "site")),"styles");
if(t_7) {t_7 = runtime.fromIterator(t_7);
var t_6 = t_7.length;
for(var t_5=0; t_5 < t_7.length; t_5++) {
var t_8 = t_7[t_5];
frame.set("href", t_8);
frame.set("loop", { index: t_5 + 1, index0: t_5, revindex: t_6 - t_5, revindex0: t_6 - t_5 - 1, first: t_5 === 0, last: t_5 === t_6 - 1, length: t_6 });
env.mark = firstMark + 11;
output += "<link rel=\\"stylesheet\\" href=\\"";
env.mark = firstMark + 11;
output += runtime.suppressValue(t_8, env.opts.autoescape);
env.mark = firstMark + 12;
output += "\\">";
;
}
}
frame = frame.pop();
if(parentTemplate) {
parentTemplate.rootRenderFunc(env, context, frame, runtime, cb);
} else {
cb(null, output);
}
;
} finally {} }
return {
root: root
};
`],["db8df16761cf719c92f967ac2c0ab40b280f90d45d8b642fe634494cb0b72c02",`function root(env, context, frame, runtime, cb) {
var lineno = 0;
var colno = 0;
var output = "";
try {
runtime = env.runtime;
var parentTemplate = null;
env.mark = firstMark + 1;
output += "<nav class=\\"zp-toc\\" id=\\"zp-toc\\" popover aria-label=\\"";
env.mark = firstMark + 1;
output += runtime.suppressValue(env.resume(firstMark + 1, (env.mark = firstMark + 1, (lineno = 0, colno = 56, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, "t"), "t", context, ["navigation.outline"])))), env.opts.autoescape);
env.mark = firstMark + 1;
output += "\\"><p>";
env.mark = firstMark + 1;
output += runtime.suppressValue(env.resume(firstMark + 2, (env.mark = firstMark + 2, (lineno = 1, colno = 2, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, "t"), "t", context, ["navigation.outline"])))), env.opts.autoescape);
env.mark = firstMark + 2;
output += "</p>\\n<ul";
if(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "page")),"language") != runtime.contextOrFrameLookup(context, frame, "language")) {
env.mark = firstMark + 3;
output += " lang=\\"";
env.mark = firstMark + 3;
output += runtime.suppressValue(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "page")),"language"), env.opts.autoescape);
env.mark = firstMark + 3;
output += "\\"";
;
}
env.mark = firstMark + 3;
output += ">";
frame = frame.push();
var t_3 = runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "page")),"toc");
if(t_3) {t_3 = runtime.fromIterator(t_3);
var t_2 = t_3.length;
for(var t_1=0; t_1 < t_3.length; t_1++) {
var t_4 = t_3[t_1];
frame.set("entry", t_4);
frame.set("loop", { index: t_1 + 1, index0: t_1, revindex: t_2 - t_1, revindex0: t_2 - t_1 - 1, first: t_1 === 0, last: t_1 === t_2 - 1, length: t_2 });
env.mark = firstMark + 4;
output += "<li";
if(runtime.memberLookup((t_4),"level") > 2) {
env.mark = firstMark + 5;
output += " class=\\"zp-h";
env.mark = firstMark + 5;
output += runtime.suppressValue(runtime.memberLookup((t_4),"level"), env.opts.autoescape);
env.mark = firstMark + 5;
output += "\\"";
;
}
env.mark = firstMark + 5;
output += "><a href=\\"";
env.mark = firstMark + 5;
output += runtime.suppressValue(runtime.memberLookup((t_4),"href"), env.opts.autoescape);
env.mark = firstMark + 6;
output += "\\">";
env.mark = firstMark + 6;
output += runtime.suppressValue(env.resume(firstMark + 6, (env.mark = firstMark + 6, env.getFilter("bidi").call(context, runtime.memberLookup((t_4),"title")))), env.opts.autoescape);
env.mark = firstMark + 6;
output += "</a></li>";
;
}
}
frame = frame.pop();
env.mark = firstMark + 8;
output += "</ul></nav>\\n";
if(parentTemplate) {
parentTemplate.rootRenderFunc(env, context, frame, runtime, cb);
} else {
cb(null, output);
}
;
} finally {} }
return {
root: root
};
`],["dba12185ab595c47cb41f26d059470eb9c430ae483712ad4793d77c80cb99511",`function root(env, context, frame, runtime, cb) {
var lineno = 0;
var colno = 0;
var output = "";
try {
runtime = env.runtime;
var parentTemplate = null;
env.mark = firstMark + 1;
env.getTemplate("partials/tree.njk", false, file, false, function(t_2,t_1) {
if(t_2) { cb(t_2); return; }
t_1.getExported(function(t_3,t_1) {
if(t_3) { cb(t_3); return; }
if(Object.prototype.hasOwnProperty.call(t_1, "tree")) {
var t_4 = t_1.tree;
} else {
cb(new Error("cannot import 'tree'")); return;
}
context.setVariable("tree", t_4);
var t_5;
t_5 = runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "shell")),"expands_sidebar");
frame.set("expand", t_5, true);
if(frame.topLevel) {
context.setVariable("expand", t_5);
}
if(frame.topLevel) {
context.addExport("expand", t_5);
}
env.mark = firstMark + 2;
output += "<nav class=\\"zp-sidebar\\" id=\\"zp-sidebar\\" popover aria-label=\\"";
env.mark = firstMark + 2;
output += runtime.suppressValue(env.resume(firstMark + 3, (env.mark = firstMark + 3, (lineno = 2, colno = 2, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, "t"), "t", context, ["navigation.sidebar"])))), env.opts.autoescape);
env.mark = firstMark + 3;
output += "\\">";
env.mark = firstMark + 3;
output += runtime.suppressValue(env.resume(firstMark + 4, (env.mark = firstMark + 4, (lineno = 3, colno = 5, runtime.callWrap(t_4, "tree", context, [runtime.contextOrFrameLookup(context, frame, "sidebar"),runtime.contextOrFrameLookup(context, frame, "expand"),false])))), env.opts.autoescape);
env.mark = firstMark + 4;
output += " <button type=\\"button\\" class=\\"zp-icon\\" popovertarget=\\"zp-sidebar\\" aria-label=\\"";
env.mark = firstMark + 4;
output += runtime.suppressValue(env.resume(firstMark + 6, (env.mark = firstMark + 6, (lineno = 5, colno = 2, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, "t"), "t", context, ["navigation.close"])))), env.opts.autoescape);
env.mark = firstMark + 6;
output += "\\"></button></nav>\\n";
if(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "theme")),"script") && runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "shell")),"sidebar_has_state")) {
env.mark = firstMark + 8;
output += "<script>{ let nav = document.getElementById('zp-sidebar'), here = nav.querySelector('[aria-current]'); try { let [top, ...open] = JSON.parse(sessionStorage['zp-sidebar-' + nav.textContent.length]); nav.querySelectorAll('details').forEach((group, i) => group.open = open[i] || group.parentNode.contains(here)); nav.scrollTop = top } catch {} let box = here?.getBoundingClientRect(); if (box?.top < nav.offsetTop || box?.bottom > innerHeight) nav.scrollTop += box.top - innerHeight / 2 }<\/script>\\n";
;
}
if(parentTemplate) {
parentTemplate.rootRenderFunc(env, context, frame, runtime, cb);
} else {
cb(null, output);
}
})});
} finally {} }
return {
root: root
};
`],["dd5b6c51c461b44d5edec1827b2abd11d92ce47e37b4c1a25d83914c8a79c06b",`function root(env, context, frame, runtime, cb) {
var lineno = 0;
var colno = 0;
var output = "";
try {
runtime = env.runtime;
var parentTemplate = null;
env.mark = firstMark + 1;
output += "<article class=\\"zp-post\\"><div><h2><a href=\\"";
env.mark = firstMark + 1;
output += runtime.suppressValue(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "post")),"url"), env.opts.autoescape);
env.mark = firstMark + 3;
output += "\\">";
env.mark = firstMark + 3;
output += runtime.suppressValue(env.resume(firstMark + 3, (env.mark = firstMark + 3, env.getFilter("bidi").call(context, runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "post")),"title")))), env.opts.autoescape);
env.mark = firstMark + 3;
output += "</a></h2>\\n";
if(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "post")),"excerpt")) {
env.mark = firstMark + 4;
output += "<p>";
env.mark = firstMark + 4;
output += runtime.suppressValue(env.resume(firstMark + 5, (env.mark = firstMark + 5, env.getFilter("bidi").call(context, runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "post")),"excerpt")))), env.opts.autoescape);
env.mark = firstMark + 5;
output += "</p>\\n";
;
}
env.mark = firstMark + 7;
output += env.include("partials/byline.njk", file, false, context, frame);
env.mark = firstMark + 7;
output += "</div>\\n";
if(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "post")),"cover")) {
env.mark = firstMark + 9;
output += "<img class=\\"zp-cover\\" src=\\"";
env.mark = firstMark + 9;
output += runtime.suppressValue(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "post")),"cover"), env.opts.autoescape);
env.mark = firstMark + 10;
output += "\\" alt=\\"";
env.mark = firstMark + 10;
output += runtime.suppressValue(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "post")),"cover_alt"), env.opts.autoescape);
env.mark = firstMark + 10;
output += "\\" loading=\\"lazy\\">";
;
}
env.mark = firstMark + 11;
output += "</article>\\n";
if(parentTemplate) {
parentTemplate.rootRenderFunc(env, context, frame, runtime, cb);
} else {
cb(null, output);
}
;
} finally {} }
return {
root: root
};
`],["ec88f02589867dc2aef4f8233b73188fca72113103e1e8d9527681136cc3e4bf",`function root(env, context, frame, runtime, cb) {
var lineno = 0;
var colno = 0;
var output = "";
try {
runtime = env.runtime;
var parentTemplate = null;
env.mark = firstMark + 1;
env.getTemplate("partials/tree.njk", false, file, false, function(t_2,t_1) {
if(t_2) { cb(t_2); return; }
t_1.getExported(function(t_3,t_1) {
if(t_3) { cb(t_3); return; }
if(Object.prototype.hasOwnProperty.call(t_1, "tree")) {
var t_4 = t_1.tree;
} else {
cb(new Error("cannot import 'tree'")); return;
}
context.setVariable("tree", t_4);
env.mark = firstMark + 1;
output += "<footer class=\\"zp-footer\\">";
if(runtime.memberLookup((runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "menus")),"footer")),"items")),"length")) {
env.mark = firstMark + 3;
output += "<nav aria-label=\\"";
env.mark = firstMark + 3;
output += runtime.suppressValue(env.resume(firstMark + 4, (env.mark = firstMark + 4, (lineno = 3, colno = 2, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, "t"), "t", context, ["navigation.footer"])))), env.opts.autoescape);
env.mark = firstMark + 4;
output += "\\">";
env.mark = firstMark + 4;
output += runtime.suppressValue(env.resume(firstMark + 4, (env.mark = firstMark + 4, (lineno = 3, colno = 35, runtime.callWrap(t_4, "tree", context, [runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "menus")),"footer")),"items"),true,false])))), env.opts.autoescape);
env.mark = firstMark + 4;
output += "</nav>\\n";
;
}
env.mark = firstMark + 5;
output += "<p>";
env.mark = firstMark + 5;
output += runtime.suppressValue(env.resume(firstMark + 6, (env.mark = firstMark + 6, env.getFilter("bidi").call(context, (runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "site")),"footer")),"copyright_text") || runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "site")),"title"))))), env.opts.autoescape);
env.mark = firstMark + 6;
output += "</p>\\n";
frame = frame.push();
var t_7 = runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "site")),"links");
if(t_7) {t_7 = runtime.fromIterator(t_7);
var t_6 = t_7.length;
for(var t_5=0; t_5 < t_7.length; t_5++) {
var t_8 = t_7[t_5];
frame.set("link", t_8);
frame.set("loop", { index: t_5 + 1, index0: t_5, revindex: t_6 - t_5, revindex0: t_6 - t_5 - 1, first: t_5 === 0, last: t_5 === t_6 - 1, length: t_6 });
env.mark = firstMark + 7;
output += "<a href=\\"";
env.mark = firstMark + 7;
output += runtime.suppressValue(runtime.memberLookup((t_8),"url"), env.opts.autoescape);
env.mark = firstMark + 8;
output += "\\">";
env.mark = firstMark + 8;
output += runtime.suppressValue(runtime.memberLookup((t_8),"title"), env.opts.autoescape);
env.mark = firstMark + 8;
output += "</a>\\n";
;
}
}
frame = frame.pop();
if(runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "site")),"footer")),"attribution")) {
env.mark = firstMark + 10;
output += "<a href=\\"https://github.com/zeropress-app/zeropress-build-pages\\">";
env.mark = firstMark + 10;
output += runtime.suppressValue(env.resume(firstMark + 11, (env.mark = firstMark + 11, (lineno = 10, colno = 2, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, "t"), "t", context, ["footer.attribution"])))), env.opts.autoescape);
env.mark = firstMark + 11;
output += "</a>\\n";
;
}
env.mark = firstMark + 12;
output += "</footer>\\n";
if(parentTemplate) {
parentTemplate.rootRenderFunc(env, context, frame, runtime, cb);
} else {
cb(null, output);
}
})});
} finally {} }
return {
root: root
};
`],["ed4d4708c5199c34e8c1785a1b8a870a7188b097e060d1de6732e99c9dc05b39",`function root(env, context, frame, runtime, cb) {
var lineno = 0;
var colno = 0;
var output = "";
try {
runtime = env.runtime;
var parentTemplate = null;
env.mark = firstMark + 1;
output += "<!DOCTYPE html><html lang=\\"";
env.mark = firstMark + 1;
output += runtime.suppressValue(runtime.contextOrFrameLookup(context, frame, "language"), env.opts.autoescape);
env.mark = firstMark + 3;
output += "\\" dir=\\"";
env.mark = firstMark + 3;
output += runtime.suppressValue(runtime.contextOrFrameLookup(context, frame, "direction"), env.opts.autoescape);
env.mark = firstMark + 3;
output += "\\" data-theme=\\"light\\"><head><meta charset=\\"utf-8\\"><meta name=\\"viewport\\" content=\\"width=device-width,initial-scale=1\\"><title>";
env.mark = firstMark + 3;
output += runtime.suppressValue(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "meta")),"title"), env.opts.autoescape);
env.mark = firstMark + 7;
output += "</title>\\n";
env.mark = firstMark + 8;
output += runtime.suppressValue(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "meta")),"head_tags"), env.opts.autoescape);
env.mark = firstMark + 9;
output += env.include("partials/styles.njk", file, false, context, frame);
env.mark = firstMark + 9;
output += "<link rel=\\"stylesheet\\" href=\\"";
env.mark = firstMark + 9;
output += runtime.suppressValue(env.resume(firstMark + 10, (env.mark = firstMark + 10, (lineno = 9, colno = 6, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, "asset"), "asset", context, ["print-page.css"])))), env.opts.autoescape);
env.mark = firstMark + 10;
output += "\\">";
(parentTemplate ? function(e, c, f, r, cb) { cb(""); } : context.getBlock("head"))(env, context, frame, runtime, function(t_2,t_1) {
if(t_2) { cb(t_2); return; }
output += t_1;
env.mark = firstMark + 11;
output += "</head>\\n<body class=\\"zp-route-print\\">";
(parentTemplate ? function(e, c, f, r, cb) { cb(""); } : context.getBlock("header"))(env, context, frame, runtime, function(t_4,t_3) {
if(t_4) { cb(t_4); return; }
output += t_3;
env.mark = firstMark + 14;
output += "<main id=\\"zp-main\\">";
(parentTemplate ? function(e, c, f, r, cb) { cb(""); } : context.getBlock("cover"))(env, context, frame, runtime, function(t_6,t_5) {
if(t_6) { cb(t_6); return; }
output += t_5;
(parentTemplate ? function(e, c, f, r, cb) { cb(""); } : context.getBlock("contents"))(env, context, frame, runtime, function(t_8,t_7) {
if(t_8) { cb(t_8); return; }
output += t_7;
frame = frame.push();
var t_11 = runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "print")),"chapters");
if(t_11) {t_11 = runtime.fromIterator(t_11);
var t_10 = t_11.length;
for(var t_9=0; t_9 < t_11.length; t_9++) {
var t_12 = t_11[t_9];
frame.set("chapter", t_12);
frame.set("loop", { index: t_9 + 1, index0: t_9, revindex: t_10 - t_9, revindex0: t_10 - t_9 - 1, first: t_9 === 0, last: t_9 === t_10 - 1, length: t_10 });
env.mark = firstMark + 18;
output += env.include("partials/print-chapter.njk", file, false, context, frame);
;
}
}
frame = frame.pop();
env.mark = firstMark + 18;
output += "</main></body></html>\\n";
if(parentTemplate) {
parentTemplate.rootRenderFunc(env, context, frame, runtime, cb);
} else {
cb(null, output);
}
})})})});
} finally {} }
function b_head(env, context, frame, runtime, cb) {
var lineno = 10;
var colno = 1;
var output = "";
try {
runtime = env.runtime;
var frame = frame.push(true);
cb(null, output);
;
} finally {} }
function b_header(env, context, frame, runtime, cb) {
var lineno = 13;
var colno = 1;
var output = "";
try {
runtime = env.runtime;
var frame = frame.push(true);
env.mark = firstMark + 14;
output += env.include("partials/print-bar.njk", file, false, context, frame);
cb(null, output);
;
} finally {} }
function b_cover(env, context, frame, runtime, cb) {
var lineno = 15;
var colno = 1;
var output = "";
try {
runtime = env.runtime;
var frame = frame.push(true);
env.mark = firstMark + 16;
output += env.include("partials/print-cover.njk", file, false, context, frame);
cb(null, output);
;
} finally {} }
function b_contents(env, context, frame, runtime, cb) {
var lineno = 16;
var colno = 1;
var output = "";
try {
runtime = env.runtime;
var frame = frame.push(true);
env.mark = firstMark + 17;
output += env.include("partials/print-contents.njk", file, false, context, frame);
cb(null, output);
;
} finally {} }
return {
b_head: b_head,
b_header: b_header,
b_cover: b_cover,
b_contents: b_contents,
root: root
};
`]]),F={trimBlocks:!0,lstripBlocks:!0},v=new Set(["FunCall","Filter","In","Is"]),E=new Set(["Output","Include","Extends","Import","FromImport"]);class T extends m.compiler.Compiler{line=1;compile(r,x){if(this.line=r.lineno+1||this.line,v.has(r.typename)){const s=`firstMark + ${this.line}`;this._emit(`env.resume(${s}, (env.mark = ${s}, `),super.compile(r,x),this._emit("))");return}E.has(r.typename)&&this._emitLine(`env.mark = firstMark + ${this.line};`),super.compile(r,x)}compileExtends(r,x){super.compileExtends(r,x),this._emitLine("env.inherit(context, parentTemplate);")}compileInclude(r,x){this._emit(`${this.buffer} += env.include(`),this._compileExpression(r.template,x),this._emitLine(`, file, ${!!r.ignoreMissing}, context, frame);`)}_templateName(){return"file"}_emitLoopBindings(r,x,s,b){const A=`index: ${s} + 1, index0: ${s}, revindex: ${b} - ${s}, revindex0: ${b} - ${s} - 1`;this._emitLine(`frame.set("loop", { ${A}, first: ${s} === 0, last: ${s} === ${b} - 1, length: ${b} });`)}_emitFuncBegin(r,x){super._emitFuncBegin(r,x),this._emitLine("runtime = env.runtime;")}_emitFuncEnd(r){r||this._emitLine(`cb(null, ${this.buffer});`),this._closeScopeLevels(),this._emitLine("} finally {} }")}}class V extends m.parser.Parser{tokenizer;openLines=[];constructor(r){super(r),this.tokenizer=r}parseStatement(){this.openLines.push(this.tokenizer.lineno+1);const r=super.parseStatement();return this.openLines.pop(),r}}function S($,r){const x=m.lexer.lex($,F),s=new V(x),b=new T;let A;try{A=s.parseAsRoot(),b.compile(/\bsuper\b/.test($)?t(A,[]):A);const z=b.getCode();return new Function(z),z}catch(z){const X=A?b.line:s.openLines.at(-1)??x.lineno+1,Q=z.lineno??X,Me=`This template has a syntax error: ${(0,y.b)(z).replace(/^(?:parse|compile)\w*: /,"")}. Correct the tag, or put text that is not Nunjucks between {% raw %} and {% endraw %}.`;throw new o.uo((0,o.z3)("theme-syntax",Me,{file:r,line:Q}))}}function B({firstMark:$,text:r},x){return x>$&&x<=$+r.length+1}class w{loader;environment;byName=new Map;byFile=new Map;nextMark=0;constructor(r,x){this.loader=r,this.environment=x}named(r){const x=this.byName.get(r);if(x)return x;const s=this.loader.load(r);if(!s)return;const b=this.byFile.get(s.file)??this.compile(s);return this.byName.set(r,b),b}inFile(r){return this.byFile.get(r)}holding(r){return[...this.byFile.values()].find(x=>B(x,r))}placeOf(r){const x=this.holding(r);return x&&{file:x.file,line:r-x.firstMark}}compile(r){const{file:x,text:s}=r,b=this.nextMark,A=d.get((0,k.q)(s))??S(s,x),z=new Function("file","firstMark",A)(x,b),X=new m.Template({type:"code",obj:z},this.environment,x,!0),Q={...r,template:X,firstMark:b};return this.byFile.set(x,Q),this.nextMark+=s.length+1,Q}}const I=200;class U extends m.Environment{runtime=_;templates;mark=-1;ownMark=-1;ancestors=new Map;variables={};depth=0;constructor(r){super([],{autoescape:!0,dev:!0}),this.templates=new w(r,this)}renderPage(r,x){this.expose(x),this.mark=this.ownMark=-1,this.depth=0,this.ancestors.clear();try{return(this.templates.named(r)?.template??this.missing(r)).render({},new _.Frame)}catch(s){throw s instanceof o.uo?s:this.failure(s)}}get place(){return this.templates.placeOf(this.mark)}resume(r,x){return this.mark=r,x}include(r,x,s,b,A){const z=this.resolve(String(r),x);if(!z)return s?"":this.missing(String(r));++this.depth>I&&this.circular(z);const X=z.render(b.getVariables(),A);return this.depth--,X}getTemplate(r,x,s,b,A){const z=this.resolve(String(r),s)??this.missing(String(r));z.path===s&&this.circular(z),A(null,z)}inherit(r,x){const s=this.ancestors.get(r)??[];s.includes(x)&&this.circular(x),this.ancestors.set(r,[...s,x])}getFilter(r){if(Object.hasOwn(this.filters,r))return this.filters[r];throw new Error(`there is no filter "${r}".${(0,g.a)((0,g.p)(r,Object.keys(this.filters)))}`)}expose(r){this.variables=r;for(const x in r)x in this.globals||Object.defineProperty(this.globals,x,{get:()=>this.variables[x]})}resolve(r,x){const s=this.templates.inFile(x),b=this.templates.named(r.startsWith(".")?(0,u.uJ)((0,u.gN)(s?.path??""),r):r);return s?.isBundled?b&&!b.isBundled&&!B(b,this.ownMark)&&(this.ownMark=b.firstMark+1):this.ownMark=this.mark,b?.template}get ownPlace(){return(this.templates.holding(this.mark)?.isBundled??!1?this.templates.placeOf(this.ownMark):void 0)??this.place}missing(r){const s=(0,u.hs)((0,u.uJ)(r))||/^(?:[/\\]|[a-z]:)/i.test(r)?" A template comes only from inside the theme: name it from the theme's folder.":(0,g.a)((0,g.p)(r,this.templates.loader.names()))||" Add it, or correct its path from the theme's folder.";throw new o.uo((0,o.z3)("theme-template-missing",`There is no template "${r}".${s}`,this.place))}circular(r){const x=this.ownPlace,s=this.templates.inFile(r.path)?.path??"",A=x?.file===r.path&&this.templates.loader.load(M.A+s)?`To use the bundled file of that name, write "${M.A}${s}".`:"Break the circle.",z=`The template "${s}" leads back to itself without end. ${A}`;throw new o.uo((0,o.z3)("theme-template-circular",z,x))}failure(r){const x=(0,y.b)(r?.cause??r),[,s]=/^cannot import '(.*)'$/.exec(x)??[];if(s!==void 0){const z=`The macro "${s}" is imported from a template that does not define it. Define it there, or correct the import.`;return new o.uo((0,o.z3)("theme-render",z,this.ownPlace))}const b=x.includes("call stack size")?"a macro or an import calls itself without end":x,A=`This template failed: ${b}${/[.?]$/.test(b)?"":". Correct this line."}`;return new o.uo((0,o.z3)("theme-render",A,this.place))}}}),12845:((J,D,e)=>{e.d(D,{A:()=>g,h:()=>u});var o=e(56107);const g="@docs/";class u{own;bundled;constructor(M,L){this.own=M,this.bundled=L}find(M){return M.startsWith(g)?this.bundled.find((0,o.uJ)(M.slice(g.length))):this.own?.find(M)??this.bundled.find(M)}filesBelow(M){return[...this.bundled.filesBelow(M).filter(({path:l})=>!this.own?.find(l)),...this.own?.filesBelow(M)??[]]}}}),74573:((J,D,e)=>{e.d(D,{Ht:()=>L,MA:()=>u,Om:()=>g,sM:()=>l,w6:()=>o,xm:()=>m});const o=String.raw`/\*[^]*?(?:\*/|$)`,g=String.raw`"[^"\\\n]*(?:\\[^][^"\\\n]*)*"|'[^'\\\n]*(?:\\[^][^'\\\n]*)*'`,u=String.raw`\burl\(\s*(?:${g}|[^\s"'()]+)\s*\)`,y=new RegExp(String.raw`${o}|(${u}|@import\s*(?:${g})|(?:${g})(?=\s*(?:[\d.]+x\b|type\()))|${g}`,"gi"),M=/^((?:url\(|@import)?\s*(?:["']|&quot;|&#39;)?)(.*?)((?:["']|&quot;|&#39;)?\s*\)?)$/is;function L(t){return M.exec(t)?.[2]?.trim()??""}function l(t,n){return t.replace(y,(a,i)=>{if(i===void 0)return a;const[,_="",k="",d=""]=M.exec(i)??[];return _+n(k,!0)+d})}const p=new RegExp(`(${o})|${u}|${g}`,"gi"),c=new RegExp(String.raw`(${u}|${g})|\s*([{};,])\s*|:\s+|\s{2,}`,"gi");function m(t){return t.replace(p,(n,a)=>a===void 0?n:"").replace(c,(n,a,i)=>a??i??(n.trim()||" ")).replaceAll(";}","}").trim()}}),67032:((J,D,e)=>{e.d(D,{r:()=>l});var o=e(15455),g=e(74573),u=e(66255),y=e(47313);const M=new Set(["href","src","action","formaction","poster","data","cite","xlink:href"]),L=/^data-(?:.*-)?(?:url|href|src|path|link|base|root|home)$/;function l(c,m){let t="",n=0,a="",i="",_;const k=(T,V,S)=>{const B=c.slice(T,V),w=S(B,m);w!==B&&(t+=c.slice(n,T)+w,n=V)},d=T=>p(a,i,T,m),F=()=>{_=void 0},v=()=>{},E=new o.A({decodeEntities:!1},{onopentagname(T,V){a=c.slice(T,V).toLowerCase(),_=a==="script"?u.y:a==="style"?g.sM:void 0},onattribname(T,V){i=c.slice(T,V).toLowerCase()},onattribdata(T,V){a==="script"&&i==="type"&&/template|html/i.test(c.slice(T,V))&&(_=l),k(T,V,d)},ontext(T,V){_&&k(T,V,_)},onclosetag:F,onselfclosingtag:v,onattribend:v,onattribentity:v,oncdata:v,oncomment:v,ondeclaration:v,onend:v,onopentagend:v,onprocessinginstruction:v,ontextentity:v});return E.write(c),E.end(),t+c.slice(n)}function p(c,m,t,n){if(!t.includes("/"))return t;if(M.has(m)||L.test(m))return n(t.trim(),!0);if(m.endsWith("srcset"))return t.replace(/(^\s*|,\s*)(\/[^\s,]*)/g,(_,k,d)=>k+n(d,!0));if(m==="style")return(0,g.sM)(t,n);if(m.startsWith("on"))return(0,u.y)(t,n);if(c==="option"&&m==="value"&&(t==="/"||(0,y.j)(t)))return n(t,!1);if(m!=="content"&&!m.startsWith("data-"))return t;const[,a,i]=/^(\d+\s*;\s*url=)(.*)$/i.exec(t)??[];return a&&i?a+n(i,!0):(0,y.j)(t)||/^https?:\S+$/.test(t)?n(t,!1):t}}),66255:((J,D,e)=>{e.d(D,{y:()=>p});var o=e(78285),g=e(47313);const u=/(?:\b(?:import|from)|\b(?:import|importScripts|fetch|register|location\.(?:assign|replace))\(|\bnew(?:URL|Worker|Request)\(|\b(?:href|src|action|location|pathname)(?:[!=]?==?|:)|\b(?:url|href)(?:\|\||\?\?)|\borigin\+|\bsetAttribute\(["'](?:href|src|action)["'],)$/,y=/(?:\+=?|\b(?:split|join|concat|replace|replaceAll|endsWith|includes|indexOf|lastIndexOf|match|RegExp)\()$/,M=40,L=/^(["'`}])(.*?)(["'`]|\$\{)$/s,l=/(\s(?:href|src|action|poster)=\\?["'])(\/[^\s"'\\<>]*)/g;function p(m,t){let n="",a="";for(const{type:i,value:_}of(0,o.A)(m))if(n+=i==="StringLiteral"||i.includes("Template")?c(_,a,t):_,!/Comment|WhiteSpace|LineTerminator/.test(i)){const k=/\w$/.test(a)&&/^\w/.test(_)&&!/\bnew$/.test(a)?" ":"";a=(a+k+_).slice(-M)}return n}function c(m,t,n){const[,a,i,_]=L.exec(m)??[];return a===void 0||i===void 0||_===void 0?m:i.includes("=")&&/\s/.test(i)?m.replace(l,(k,d,F)=>d+n(F,!0)):a==="}"?/\borigin$/.test(t)?a+n(i,!0)+_:m:u.test(t)?a+n(i,!0)+_:(0,g.j)(i)&&!y.test(t)?a+n(i,!1)+_:m}}),47313:((J,D,e)=>{e.d(D,{Q:()=>o,j:()=>g});function o(u){return u.startsWith("/")&&u[1]!=="/"&&u[1]!=="\\"}function g(u){return/^(?:\/|(?:\.\.?\/)+)[\p{L}\p{N}_%][^\s<>"'`*^|\\]*$/u.test(u)}})};export{lt as id,pt as ids,ft as modules};
