const Ka=4782,Ha=[4782],Ja={51687:((pe,z,r)=>{r.d(z,{m:()=>D});var p=r(81400),$=r(90761);const E=["address-taken","anchor-removed","blog-detected","blog-missing","code-language","collection-item","component-file-unread","component-name-unset","component-unused","config-ignored","config-value-unknown","container-unclosed","data-duplicate-key","data-skipped","date-ambiguous","date-order","dates-unknown","description-length","dev-theme","dev-watch","duplicate-title","file-encoding","file-held-back","file-left-out","file-lfs-pointer","file-name-twin","file-replaced","foreign-syntax","front-matter-status","front-matter-value","heading-skip","html-removed","html-stray-tag","html-unsafe-url","image-alt","image-not-resized","image-size","import-dropped","import-no-folder","import-other-site","import-read","import-typedoc","import-unsupported","import-written","include-missing","include-refused","link-above-site","link-anchor","link-anchor-generated","link-broken","link-file","link-id","link-outside","link-own-site","link-symbol","link-symbol-foreign","link-text","link-to-repository","link-unpublished","locale-unlisted","math-invalid","navigation-entry","notebook-output","openapi-invalid","openapi-limit","openapi-ref","orphan","output-case-clash","output-case-redirect","page-displaced","page-doubtful","page-empty","page-encrypted","page-format","page-hidden","page-mdx","page-notebook","page-untitled-skipped","placeholder","post-scheduled","python-source","redirect-host-rule","redirect-not-written","redirect-path","redirect-repeated","redirect-too-many","reference-missing","reference-options","scaffold-reference","scaffold-workflow","share-image","since-unreadable","site-size","site-url-unknown","slug-unusable","submodule-absent","syntax-shown","tag-spelling","template-failed","theme-import","theme-not-a-tag","translation-missing","translation-stale","typescript-export","typescript-source","url-removed","version-faults","working-files"];function D(F,M){const{checks:g}=F.config;for(const L of Object.keys(g).filter(l=>!E.includes(l))){const l=(0,$.a)((0,$.p)(L,E))||" Use the code that ends its message. An error cannot be turned off.";M((0,p.z3)("config-check-unknown",`There is no warning or notice "${L}".${l}`,F.placeOf("checks",L)))}return L=>{const l=L.severity==="error"?void 0:g[L.code];return l===void 0?L:l==="off"?void 0:{...L,severity:l}}}}),81122:((pe,z,r)=>{r.d(z,{i:()=>p});const p=10}),51978:((pe,z,r)=>{r.d(z,{T:()=>D,WD:()=>g,d_:()=>L});var p=r(97033),$=r(86153),E=r(76420);function D(l,y){const i=M(l,y);for(const f of["include","exclude"]){const[c,b]=[l[f],y[f]];c&&b&&(i[f]=[...c.filter(O=>!b.includes(O)),...b])}if(l.folders&&y.folders){const f=new Set(y.folders.flatMap(({source:c})=>(0,E.IC)(c)));i.folders=[...y.folders,...l.folders.filter(({source:c})=>!f.has((0,E.IC)(c)))]}if(l.reference&&y.reference){const f=({python:b,typescript:O,openapi:v})=>(0,E.IC)(b??O??v??""),c=new Set(y.reference.map(f));i.reference=[...y.reference,...l.reference.filter(b=>!c.has(f(b)))]}return y.sidebar&&(i.sidebar=y.sidebar),y.site?.logo&&i.site&&(i.site.logo=y.site.logo),y.locales&&(i.locales=Object.fromEntries(Object.keys(y.locales).map(f=>[f,i.locales?.[f]??{}]))),y.dialect!==void 0&&(i.dialect=F(l.dialect,y.dialect)),i}function F(l,y){const i=typeof y=="string"?y:y.name;return typeof l!="object"||l.name!==i?y:typeof y=="string"?l:M(l,y)}function M(l,y){const i=Object.entries(y).map(([f,c])=>{const b=Object.hasOwn(l,f)?l[f]:void 0;return[f,(0,$.OW)(b)&&(0,$.OW)(c)?M(b,c):c]});return Object.fromEntries([...Object.entries(l),...i])}function g(l,y){let i=l;for(const f of y){if(typeof i!="object"||i===null||!Object.hasOwn(i,f))return!1;i=i[f]}return!0}function L({file:l,places:y},i){for(let f=i.length;f>0;f--){const c=y[(0,p.rq)(i.slice(0,f))];if(c)return c}return{file:l}}}),6943:((pe,z,r)=>{r.d(z,{Hz:()=>L,Z9:()=>y,kp:()=>l});var p=r(97033),$=r(81400),E=r(51978),D=r(34968),F=r(42691),M=r(18008),g=r(78013);async function L(i){const f=[],c=h=>f.push(h);let b;try{b=(0,F.R)(i,c)}catch(h){if(!(h instanceof $.uo))throw h;c(h.diagnostic)}const{file:O,data:v}=b??{},k=h=>O===void 0?{}:{file:O,line:(0,p.cA)(v?.lines??{},(0,p.rq)(h))},w=new D.$(k,c);return{values:v!==void 0&&O!==void 0?await(await r.e(7040).then(r.bind(r,87040))).validateFile(v.value,w):{},isReadable:v!==void 0,faults:f,problems:w}}async function l(i,f,c,b){const O=[...i.faults],v=C=>f!==void 0&&!(0,E.WD)(i.values,C)&&(0,E.WD)(f.config,C.slice(0,1)),k=C=>f&&v(C)?(0,E.d_)(f,C):i.problems.placeOf(C),w=new D.$(k,C=>O.push(C),i.problems),m=f?(0,E.T)(f.config,i.values):i.values,x=await(0,g.p)(m,c,w),h=(0,M.$P)(m.site?.url??"","");for(const C of O.sort((A,j)=>(A.line??0)-(j.line??0)))b(C);return{loaded:{...x,placeOf:(...C)=>k(C),isImported:(...C)=>v(C),ownUrl:"url"in h?h.url:void 0,definesMenus:(i.values.menus??f?.config.menus)!==void 0,setsRoutes:i.values.routes!==void 0||i.values.markdown?.link_output==="html"},isValid:O.every(({severity:C})=>C!=="error")}}async function y(i,f){const{loaded:c,isValid:b}=await l(await L(i),void 0,i,f);return b?c:void 0}}),84519:((pe,z,r)=>{r.d(z,{lB:()=>l,p7:()=>F,vb:()=>g,x5:()=>M});var p=r(76760),$=r.n(p),E=r(81400),D=r(38770);function F({cwd:i}){return y((0,p.resolve)(i??"."))}function M(i){const f=F(i),c=O=>O?y((0,p.resolve)(f,O)):void 0,b=y((0,p.resolve)(f,i.source||"docs"));return{cwd:f,working:(0,p.join)(f,".zeropress"),source:b,publicFolder:c(i.publicDir)??b,theme:c(i.themePath),config:i.config?(0,p.resolve)(f,i.config):void 0,destination:c(i.destination)}}function g(i,f){const c=[];return L(i,b=>c.push(b)),c.forEach(f),c.length===0}function L(i,f){const{cwd:c,source:b,publicFolder:O,destination:v,theme:k,working:w,config:m}=i,x=A=>`"${(0,D.Iw)(c,A)||"."}"`,h=new Map([[O,"public folder"],[b,"source"]]),T=[[v,"destination"],[k,"theme"],[w,"working folder"]];for(const[A,j]of h)if((0,D.lQ)(A))if(A===b&&(0,D.R4)(A,c))v!==void 0&&(0,D.R4)(v,c)&&f(l(i));else if((0,D.R4)(A,c)){const K=`The ${j} ${x(A)} holds the whole working directory, all of which would be published. Name a folder inside it, such as docs.`;f((0,E.z3)("folder-overlap",K))}else for(const[K,oe]of T)K===void 0||!(0,D.EF)(A,K)||f((0,E.z3)("folder-overlap",`The ${j} ${x(A)} and the ${oe} ${x(K)} overlap. Keep them in separate folders.`));else{const K=A===b?'Name the folder that holds the Markdown, set whole-repository, or run "zeropress-build-pages init".':"Create it, or leave public-dir unset.";f((0,E.z3)("folder-missing",`The ${j} ${x(A)} is not a folder. ${K}`))}if(v===void 0||[...h.keys()].some(A=>(0,D.EF)(A,v)&&!(0,D.R4)(A,c))||(0,D.R4)(v,c))return;const C=[[w,"working folder"],[k,"theme"],[m,"config"]].find(([A])=>A!==void 0&&(0,D.EF)(v,A));C&&f((0,E.z3)("folder-overlap",`The destination ${x(v)} overlaps the ${C[1]}, and a build replaces it. Name a folder of its own, such as _site.`))}function l({cwd:i,source:f}){const c=`The source "${(0,D.Iw)(i,f)||"."}" holds the whole working directory or repository, all of which would be published. Name a folder inside it, such as docs, or set whole-repository to publish only its Markdown.`;return(0,E.z3)("folder-overlap",c)}function y(i){try{return(0,D.Ye)(i)}catch{return i}}}),34968:((pe,z,r)=>{r.d(z,{$:()=>D});var p=r(97033),$=r(93132),E=r(81400);class D{report;placeOf;refused=[];incomplete;constructor(g,L,l){this.placeOf=g,this.report=L,this.incomplete=new Set(l?.incomplete)}markRemoved(g){for(let L=1;L<=g.length;L++)this.incomplete.add((0,p.rq)(g.slice(0,L)))}isComplete(g){return!this.incomplete.has((0,p.rq)(g))}refuse(g,L){this.refused.push(g),this.report((0,E.z3)("config-invalid",F(g,L),this.placeOf(g)))}refuseFile(g,L){this.refused.push(g),this.isComplete(g)&&this.report((0,E.z3)("config-file",F(g,L),this.placeOf(g)))}warn(g,L){this.report((0,E.$e)("config-ignored",F(g,L),this.placeOf(g)))}}function F(M,g){return`${(0,$.h)((0,p.ak)((0,p.rq)(M)))} ${g}`}}),42691:((pe,z,r)=>{r.d(z,{B:()=>f,R:()=>c});var p=r(73024),$=r.n(p),E=r(76760),D=r.n(E),F=r(29279),M=r(27624),g=r(96295),L=r(81400),l=r(72020),y=r(45617);const i=".zeropress",f=`${i}/config.json`;function c(v,k){const{source:w,configFile:m}=v,x=m??(0,E.join)(w.origin.root,f);if(m===void 0){if(w.kind(i)==="symlink"||w.kind(f)==="symlink"){k((0,L.z3)("config-unreadable",'The config is behind a symlink, which is never followed. Name the real file with the "config" input.',{file:x}));return}if(w.kind(f)===void 0)return b(w,k),{data:{...(0,M.S1)(),value:{}}}}const T=m===void 0&&w.origin.kind==="git"?w.read(f):v.readConfigFile?.()??O(x,k),C=T&&(0,l.g7)(T,x,k),A=C===void 0?void 0:(0,g.qx)((0,g.x6)(F.p,C),x,k);return A&&{file:x,data:A}}function b(v,k){const w=v.list(i).find(({name:x})=>/^config\.(?:json[c5]?|ya?ml|toml|json\.txt)$/i.test(x));if(!w)return;k((0,L.$e)("config-ignored",'This file is not read: the config is JSON, and its name is exactly "config.json". Rename it.',{file:(0,E.join)(v.origin.root,i,w.name)}))}function O(v,k){let w;try{const m=(0,p.statSync)(v);if(m.isFile())return(0,g.qg)(m.size,v,k)?(0,p.readFileSync)(v):void 0;w="The config is not a file. Give the path of a JSON file."}catch(m){w=(0,y.c7)(m)==="ENOENT"?'This config file does not exist. Correct its path, or leave the "config" input out.':`The config cannot be read (${(0,y.c7)(m)??(0,y.bD)(m)}). Check its path and permissions.`}k((0,L.z3)("config-unreadable",w,{file:v}))}}),44212:((pe,z,r)=>{r.d(z,{Ct:()=>y,Hn:()=>g,KI:()=>l,_w:()=>L,pA:()=>M});var p=r(93132),$=r(56107),E=r(81122),D=r(97558),F=r(24003);function M({front_page:{type:i,file:f,layout:c=!0}={}},b,O){if(!O.isComplete(["front_page","type"]))return{frontPage:{type:"auto"}};const v=i??(f===void 0?"auto":(0,$.sl)(f)?"markdown":"html"),k=f===void 0?["front_page"]:["front_page","file"];if(v==="markdown")return{frontPage:{type:v,file:b.markdown(f??"index.md",k)??""}};if(v!=="html")return{frontPage:{type:v}};const w=b.html(f??".zeropress/index.html",k);return{frontPage:{type:v,file:w?.path??"",layout:c},html:{frontPage:w?.text,...!c&&{frontPageBytes:w?.bytes}}}}function g({custom_html:i={}},f){const c=i.head_end&&f.html(i.head_end.file,["custom_html","head_end","file"]),b=i.body_end&&f.html(i.body_end.file,["custom_html","body_end","file"]);return{slots:{...c&&{head_end:{file:c.path}},...b&&{body_end:{file:b.path}}},html:{headEnd:c?.text,bodyEnd:b?.text}}}function L(i,f,c){return(0,F.Y)(i.collections,({title:b,description:O="",items:v=[]},k)=>{const w=new Set;return v.forEach((m,x)=>{const h=["collections",k,"items",x],T=f.markdown(m,h);T!==void 0&&(w.has(T)&&c.warn(h,`names ${(0,p.h)(m)} again, and only its first place counts. Remove one.`),w.add(T))}),{title:b??k,description:O,items:[...w]}})}function l({blogs:i={}},f){const c=Object.create(null);for(const[b,O]of Object.entries(i)){const v=(0,D.Z)(b.replace(/^\//,""));v===void 0?f.refuse(["blogs",b],"is outside the source folder. Name a folder inside it."):v in c?f.refuse(["blogs",b],"names the same folder as an earlier key. Remove one of them."):c[v]=O!==!1&&{per_page:E.i,...O!==!0&&O}}return c}function y(i=[]){return[i].flat().map(f=>f.trim().replace(/^(!?)\.?\//,"$1"))}}),18008:((pe,z,r)=>{r.d(z,{$P:()=>f,CU:()=>y,DR:()=>F,Vi:()=>l,eI:()=>g,jT:()=>M,tg:()=>L});var p=r(93132),$=r(81221),E=r(24003);const D=new Set("about blob data file ftp ftps http https id javascript mailto sms tel vbscript ws wss".split(" "));function F({menus:c},b){const O=(v,k)=>(v??[]).flatMap(({title:w,url:m="",target:x="_self",type:h="custom",meta:T={},children:C},A)=>{y(m,[...k,A,"url"],b);const j=O(C,[...k,A,"children"]);return{title:w,url:m.trim(),target:x,type:h,meta:T,children:j}});return(0,E.Y)(c,({name:v,items:k},w)=>({name:v??w,items:O(k,["menus",w,"items"])}))}function M({authors:c},b){return(0,E.Y)(c,({name:O,url:v,avatar:k},w)=>(v&&y(v,["authors",w,"url"],b),k&&l(k,["authors",w,"avatar"],b),{name:O??w,...v&&{url:v},...k&&{avatar:k}}))}function g({redirects:c},b){return(0,E.Y)(c,(O,v)=>{const k=O.trim();return(0,$.tb)(v)||/[?#]/.test(v)||/(?:^|\/)\.\.(?:\/|$)|[\\\p{Cc}]/u.test((0,$.t4)(v))?b.refuse(["redirects",v],'is not a path on this site. Write a path such as "/old/page", with no "..", query or fragment.'):((0,$.Pq)(k)||(0,$.tb)(k)&&!i(k)&&!k.startsWith("id:"))&&b.refuse(["redirects",v],`leads to ${(0,p.h)(k)}. Write a page, a path or an http(s) URL.`),k})}function L(c,b){return(0,E.Y)(c.link_aliases,(O,v)=>{const k=["link_aliases",v];return D.has(v)?b.refuse(k,`would take over every "${v}:" link. Choose another name.`):!i(O.replaceAll("{}","1a"))&&!/^\/(?![/\\\s])/.test(O)&&b.refuse(k,`is ${(0,p.h)(O)}. Write an http(s) URL or a root path, with {} for the rest of the link.`),O.includes("{}")?O:`${O}{}`})}function l(c,b,O){c.startsWith("data:image/")||y(c,b,O)}function y(c,b,O){(0,$.Pq)(c)&&O.refuse(b,`is ${(0,p.h)(c)}, which could run a script. Write a path or an http(s) URL.`)}function i(c){return/^https?:\/\/[^\s/\\]/i.test(c)&&URL.canParse(c)}function f(c,b){const O=c.trim(),v=(0,p.h)(O.replace(/^([a-z]+:\/\/)?.*@/is,"$1***@").replace(/([?#]).+/s,"$1\u2026"));if(!i(O)||/[\t\n\r]/.test(O))return{fault:`is ${v}, which is not an http(s) URL. Write it like ${b}.`};const k=new URL(O);return k.username||k.password?{fault:`is ${v}, which holds a user name or password. Remove them.`}:/[?#]/.test(O)?{fault:`is ${v}, which has a query or a fragment. Remove it.`}:{url:k.origin+k.pathname.replace(/\/+/g,"/").replace(/\/$/,"")}}}),97558:((pe,z,r)=>{r.d(z,{Z:()=>L,t:()=>l});var p=r(76760),$=r.n(p),E=r(93132),D=r(36419),F=r(90761),M=r(56107),g=r(72020);function L(y){const i=y.trim().replaceAll("\\","/").normalize(),f=(0,M.uJ)(i);return(0,M.hs)(f)||/^(?:\/|[a-z]:\/)/i.test(i)?void 0:f}class l{source;problems;constructor(i,f){this.source=i,this.problems=f}markdown(i,f){return this.check(i,f,c=>(0,M.PS)(c)?"is hidden, so it is never a page. Move or rename it.":(0,M.sl)(c)?void 0:'is not a Markdown file. Name a file that ends in ".md".')}html(i,f){const c=this.check(i,f,v=>{const k=(0,M.RY)(".zeropress",v);return k===void 0?'is outside ".zeropress/" in the source folder. Move it there.':(0,M.PS)(k)?"is hidden or a key, so it is never read. Name an HTML file.":void 0});if(c===void 0)return;const b=this.source.read(c),O=(0,g.g7)(b,(0,p.join)(this.source.origin.root,c),this.problems.report);return O===void 0?void 0:{path:c,text:O,bytes:b}}font(i,f){return this.check(i,f,c=>/\.(?:ttf|otf|ttc)$/i.test(c)?void 0:"is not a TrueType or OpenType font. Name a .ttf, .otf or .ttc file.")}check(i,f,c){const b=L(i),O=b===void 0?"is outside the source folder. Name a file inside it, by its path from there with no leading slash.":c(b)??this.faultOf(b);if(O===void 0)return b;this.problems.refuseFile(f,`names ${(0,E.h)(i)}, which ${O}`)}faultOf(i){for(let O=i;O!=="";O=(0,M.gN)(O))if(this.source.kind(O)==="symlink")return'is behind a symlink, which is not followed. Use a copy, or set "follow_symlinks".';const f=this.source.kind(i);if(f===void 0)return`is not in the source folder.${(0,F.a)(this.suggest(i))||" Create it, or correct the path."}`;if(f!=="file")return"is not a file. Name a file.";const c=this.source.size(i);return c>D.b1.pageBytes?`is larger than ${(0,D.z3)(D.b1.pageBytes)}. Split it or shorten it.`:c<D.ty&&(0,g.g7)(this.source.read(i),i,()=>{})?.trim()===""?"is empty. Write something in it, or stop naming it.":void 0}suggest(i){const f=i.slice(i.indexOf("/")+1);if(this.source.kind(f)==="file")return f;const c=this.source.list((0,M.gN)(i)).map(({name:O})=>O),b=(0,F.p)((0,M.Vb)(i),c);return b===void 0?void 0:(0,M.uJ)((0,M.gN)(i),b)}}}),24003:((pe,z,r)=>{r.d(z,{Y:()=>p});function p($,E){const D=Object.create(null);for(const[F,M]of Object.entries($??{})){const g=M===void 0?void 0:E(M,F);g!==void 0&&(D[F]=g)}return D}}),78013:((pe,z,r)=>{r.d(z,{p:()=>h});var p=r(93132),$=r(44212),E=r(18008),D=r(97558),F=r(24003),M=r(72020),g=r(81400);const L='"https://owner.github.io/repo"';async function l({site:U={}},G,ee){const N=U.footer?.attribution;y(U,ee);const ue=f(U.url,ee);return{title:(0,M.TN)(U.title??"")||void 0,description:(0,M.TN)(U.description??"")||void 0,url:i(c(G.siteUrl,ee),ue),locale:G.locale,direction:U.direction,logo:U.logo,favicon:U.favicon,styles:U.styles??[],scripts:U.scripts??[],outline:U.outline===!0?void 0:U.outline,feedback:U.feedback===!0?{}:U.feedback||void 0,feed_content:U.feed_content??"summary",links:U.links??[],announcement:U.announcement,share_image:U.share_image,share_font:U.share_font&&G.files.font(U.share_font,["site","share_font"]),print:U.print??!1,expose_generator:U.expose_generator??!0,search:U.search??!0,indexing:U.indexing!==!1&&U.robots?.allow_indexing!==!1,footer:{copyright:U.footer?.copyright,copyright_text:U.footer?.copyright_text,attribution:(typeof N=="object"?N.enabled:N)??!0},meta:U.meta??{},repository:b(U.repository,ee),accent:await O(U.accent,ee)}}function y(U,G){for(const ee of["src","dark"])(0,E.Vi)(U.logo?.[ee]??"",["site","logo",ee],G);for(const ee of["favicon","share_image"])(0,E.Vi)(U[ee]??"",["site",ee],G);U.styles?.forEach((ee,N)=>(0,E.CU)(ee,["site","styles",N],G)),U.scripts?.forEach(({src:ee},N)=>(0,E.CU)(ee,["site","scripts",N,"src"],G)),U.links?.forEach(({url:ee},N)=>(0,E.CU)(ee,["site","links",N,"url"],G))}function i(U,G){return U?.replace(/^http:/,"https:")===G?G:U??G}function f(U,G){if(!U?.trim())return;const ee=(0,E.$P)(U,L);if("url"in ee)return ee.url;G.refuse(["site","url"],ee.fault)}function c(U,G){if(!U?.trim())return;const ee=(0,E.$P)(U,L);if("url"in ee)return ee.url;G.report((0,g.z3)("site-url-invalid",`"site-url" ${ee.fault}`))}function b(U,G){if(U===void 0)return;const ee=/^\w[\w-]*\/[\w.-]+$/.test(U)?{url:U}:(0,E.$P)(U,'"https://github.com/owner/repo" or "owner/repo"');if("url"in ee)return ee.url.replace(/\.git$/,"");G.refuse(["site","repository"],ee.fault)}async function O(U,G){if(U===void 0)return;const{hexColour:ee}=await r.e(3091).then(r.bind(r,83091)),N=ee(U);return N===void 0&&G.refuse(["site","accent"],`is ${(0,p.h)(U)}, which is not a CSS colour. Write one like "#0a7d6c" or "teal".`),N}var v=r(76420);const k=/^[\p{L}\p{N}][\p{L}\p{M}\p{N}._+-]{0,99}(?<!\.)$/u,w=/^(?!-)[^\s\p{Cc}:]+$/u,m="en-US",x='is not a language tag. Write one like "en", "ko" or "pt-BR".';async function h(U,{source:G,siteUrl:ee},N){const ue=new D.t(G,N),{locale:Me,locales:ge}=A(U,N),Te=(0,$.pA)(U,ue,N),xe=(0,$.Hn)(U,ue);return{config:{site:await l(U,{locale:Me,siteUrl:ee,files:ue},N),markdown:{updated_at:U.markdown?.updated_at,html:U.markdown?.html??"safe"},routes:{style:U.routes?.style??U.markdown?.link_output??"clean",strip_order_prefix:U.routes?.strip_order_prefix??!1},include:(0,$.Ct)(U.include),exclude:(0,$.Ct)(U.exclude),follow_symlinks:U.follow_symlinks??!1,folders:(0,v.cJ)(U,N),dialect:(0,v.L2)(U),sidebar:(0,v.Q2)(U.sidebar,["sidebar"],N),variables:(0,F.Y)(U.variables,Pe=>String(Pe)),components:(0,F.Y)(U.components,Pe=>Pe),reference:(0,v.sX)(U,N),inventories:(0,v.pM)(U),images:{resize:U.images?.resize??!1},front_page:Te.frontPage,menus:(0,E.DR)(U,N),collections:(0,$._w)(U,ue,N),custom_html:xe.slots,redirects:(0,E.eI)(U,N),link_aliases:(0,E.tg)(U,N),content_types:(0,F.Y)(U.content_types,({match:Pe,schema:Ce})=>({match:(0,$.Ct)(Pe),schema:Ce})),checks:(0,F.Y)(U.checks,Pe=>Pe),blogs:(0,$.KI)(U,N),authors:(0,E.jT)(U,N),locales:ge,versions:T(U,N)},html:{...Te.html,...xe.html}}}function T({versions:U=[]},G){const ee=new Map;let N;const ue=U.flatMap(({label:ge,ref:Te,source:xe,path:Be,sidebar:Pe,translations:Ce},nt)=>{if(!G.isComplete(["versions",nt]))return[];const rt=Te===void 0&&xe===void 0,Xe=Be?.replace(/^\/|\/$/g,"").normalize()??(rt?"":C(ge)),st=gt=>["versions",nt,gt],ft=ee.get(Xe.toLowerCase());Te!==void 0&&!w.test(Te)&&G.refuse(st("ref"),`is ${(0,p.h)(Te)}, which is not a git ref. Name a tag, a branch or a commit.`),rt&&N!==void 0?G.refuse(st("ref"),`is missing, but ${(0,p.h)(N)} is already the working tree. Name a tag or a branch.`):!k.test(Xe)&&(Xe!==""||Te!==void 0)?G.refuse(st("path"),`is ${(0,p.h)(Xe)}, which is not one URL segment. Write one like "v1" or "1.x".`):ft!==void 0?G.refuse(st("path"),`is ${(0,p.h)(Xe)}, as is that of ${(0,p.h)(ft)}. Give each version its own path.`):ee.set(Xe.toLowerCase(),ge),rt&&(N??=ge);const ot={label:ge,path:Xe};return Te!==void 0&&(ot.ref=Te),xe!==void 0&&(ot.source=(0,v.IC)(xe)),Ce&&(ot.translations=(0,F.Y)(Ce,v.IC)),Pe&&(ot.sidebar=(0,v.Q2)(Pe,st("sidebar"),G)),[ot]});return ue.length===0||N!==void 0||ee.has("")?ue:[{label:"Latest",path:""},...ue]}function C(U){return U.toLowerCase().normalize().match(/[\p{L}\p{M}\p{N}]+(?:\.[\p{L}\p{M}\p{N}]+)*/gu)?.join("-")??""}function A(U,G){const ee=U.site?.locale?.trim()||void 0,N=ee===void 0?void 0:K(ee);ee!==void 0&&N===void 0&&G.refuse(["site","locale"],`is ${(0,p.h)(ee)}, which ${x}`);const ue=N??m,Me=j(U,G),ge=Me.find(({language:xe})=>xe===ue)??Me.find(({language:xe})=>xe.split("-")[0]===ue.split("-")[0]),Te=ge??Me[0];if(!Te)return{locale:ue,locales:Me};if(!ge&&N!==void 0&&G.isComplete(["locales"])){const xe=`is ${(0,p.h)(ee)}, which is not in "locales", so the default language is "${Te.code}". Add it there.`;G.warn(["site","locale"],xe)}return{locale:Te.language,locales:[Te,...Me.filter(xe=>xe!==Te)]}}function j({locales:U={}},G){const ee=new Map;for(const[N,ue]of Object.entries(U)){const Me=K(ue?.language??N),ge=Me===void 0?void 0:ee.get(Me);Me===void 0?G.refuse(["locales",N],x):/^\w[\w-]*$/.test(N)?ge?G.refuse(["locales",N],`is the same language as "${ge.code}". Remove one of them.`):ee.set(Me,{code:N,language:Me,label:ue?.label??oe(Me),...ue?.source&&{source:(0,v.IC)(ue.source)}}):G.refuse(["locales",N],'cannot name a folder. Write one like "pt-BR".')}return[...ee.values()]}function K(U){if(!/^[a-z]{2,3}(?:[-_]|$)/i.test(U))return;const[,G,ee]=/^([a-z]{2,3})(?:[-_]([a-z]{2}))?$/i.exec(U)??[];if(G)return G.toLowerCase()+(ee?`-${ee.toUpperCase()}`:"");try{return Intl.getCanonicalLocales(U.replaceAll("_","-"))[0]}catch{return}}function oe(U){return(new Intl.DisplayNames([U,"en"],{type:"language"}).of(new Intl.Locale(U).baseName)??U).replace(/^[\p{Script=Latin}\p{Script=Cyrillic}]/u,N=>N.toUpperCase())}}),76420:((pe,z,r)=>{r.d(z,{IC:()=>M,L2:()=>F,Q2:()=>i,cJ:()=>g,pM:()=>l,sX:()=>L});var p=r(93132),$=r(56107),E=r(44212),D=r(18008);function F({dialect:b}){if(b!==void 0)return typeof b=="string"?{name:b,base:"",options:{}}:{name:b.name,base:(0,$.uJ)(b.base??""),options:b.options??{}}}function M(b){return(0,$.uJ)(b.trim().replaceAll("\\","/").normalize())}function g({folders:b=[]},O){return b.map(({source:v,path:k="",type:w="pages",include:m,exclude:x},h)=>({source:M(v),path:y(k,["folders",h,"path"],O),type:w,include:(0,E.Ct)(m),exclude:(0,E.Ct)(x)}))}function L({reference:b=[]},O){return b.flatMap(({python:v,typescript:k,openapi:w,path:m,title:x,...h},T)=>{const C={python:v,typescript:k,openapi:w},[A,j]=["python","typescript","openapi"].filter(K=>C[K]!==void 0);return!A||j?(O.refuse(["reference",T],'must have exactly one of "python", "typescript" and "openapi".'),[]):{language:A,source:M(C[A]??""),path:m===void 0?void 0:y(m,["reference",T,"path"],O),title:x,options:h}})}function l({inventories:b=[]}){return b.map(({file:O,url:v})=>({file:M(O),url:v.replace(/\/(?:objects\.inv)?$/,"")+"/"}))}function y(b,O,v){const k=M(b);return((0,$.hs)(k)||(0,$.PS)(k)&&k!==".well-known"||/[?#\p{Cc}]/u.test(k))&&v.refuse(O,`is ${(0,p.h)(b)}, which is not a path in the site. Write one like "blog".`),k}function i(b,O,v){const k=Object.create(null);if(Array.isArray(b))k[""]=f(b,O,v);else for(const[w,m]of Object.entries(b??{}))k[(0,$.uJ)(w)]=f(m,[...O,w],v);return k}function f(b,O,v){return b.flatMap((k,w)=>{const m=[...O,w],{items:x,...h}=c(k);return h.link!==void 0&&(0,D.CU)(h.link,m,v),{...h,...x&&{items:f(x,[...m,"items"],v)},place:v.placeOf(m)}})}function c(b){return typeof b!="string"?b:b.endsWith("/")&&!b.includes("//")?{folder:b}:{link:b}}}),84920:((pe,z,r)=>{r.d(z,{$:()=>p});function p($,E){const D=new Map;for(const F of $){const M=E(F),g=D.get(M);g?g.push(F):D.set(M,[F])}return D}}),11272:((pe,z,r)=>{r.d(z,{Gr:()=>F,Pt:()=>E,W:()=>D,_9:()=>$});var p=r(81221);function $(M){return(0,p.iM)(M).path.toLowerCase().replace(/\.html$/,"").replace(/\/(?:index)?$/,"")}function E(M){return/\*|:[A-Za-z]/.test(M)}function D(M,g){const L=M.replace(/\/$/,"").split("/"),l=(0,p.iM)(g).path.replace(/\/$/,"").split("/");for(const[y,i]of L.entries()){const f=l[y];if(i.includes("*"))return(f??"").startsWith(i.slice(0,i.indexOf("*")));if(f===void 0||f!==i&&!i.startsWith(":"))return!1}return l.length===L.length}function F({from:M,to:g},L=""){const l=g.startsWith(`${L}/`)?g.slice(L.length):g;return E(M)?D(M,l):$(M)===$(l)}}),81221:((pe,z,r)=>{r.d(z,{O0:()=>D,P0:()=>p,Pq:()=>g,f:()=>$,iM:()=>M,t4:()=>F,tb:()=>E});const p="/404";class ${origin;base;style;preview;constructor(l,y,i){const f=l?new URL(l):void 0;this.origin=f?.origin,this.base=(f?.pathname??"").replace(/\/+/g,"/").replace(/\/$/,""),this.style=y,this.preview=i}outputPath(l){const y=l.slice(1);return l.endsWith("/")?`${y}index.html`:this.style==="directory"&&l!==p?`${y}/index.html`:`${y}.html`}page(l){return this.style==="html"||l===p?this.file(this.outputPath(l)):this.file(l.slice(1)+(this.style==="directory"&&!l.endsWith("/")?"/":""))}file(l){return`${this.base}/${D(l)}`}absolute(l){return E(l)?l:this.origin===void 0?void 0:this.origin+l}canonical(l){if(!this.preview||E(l))return this.absolute(l);const y=new $(this.preview.of,this.style);return y.absolute(y.base+l.slice(this.base.length))}}function E(L){return/^(?:[a-z][a-z\d+.-]*:|\/\/)/i.test(L)}function D(L){return L.replace(/[^\w./~-]+/g,l=>encodeURIComponent(Buffer.from(l).toString()).replace(/[!'()*]/g,y=>`%${y.charCodeAt(0).toString(16).toUpperCase()}`))}function F(L){return L.replace(/(?:%[\da-f]{2})+/gi,l=>{try{return decodeURIComponent(l)}catch{return l}})}function M(L){const[,l="",y="",i=""]=/^([^?#]*)(\?[^#]*)?(#.*)?$/s.exec(L)??[];return{path:l,query:y,fragment:i}}function g(L){return/^(?:javascript|vbscript|data):/i.test(L.replace(/[\s\p{Cc}]+/gu,""))}}),29922:((pe,z,r)=>{r.d(z,{D:()=>E,q:()=>$});const p=/(?<![$\\])\{\{[ \t]*([^\s{}]{1,200})[ \t]*\}\}/g;function $(D,F){return D.replace(p,(M,g)=>F(g)??M)}function E(D){return[...D.matchAll(p)].map(([,F=""])=>F)}}),38538:((pe,z,r)=>{r.d(z,{w:()=>g});var p=r(56107),$=r(81221),E=r(19112),D=r(86842),F=r(74573),M=r(20139);const g={kind:"copy",*files({site:l,renderer:y}){const i=L(l);for(const[f,c]of l.table.entries()){if(c.kind!=="copy"||f===M.X5)continue;const b=i.get(f)??c.read;yield{path:f,kind:c.isMarkdownCopy?"markdown":"copy",source:c.file,render:b}}for(const{outputPath:f,file:c,read:b}of y.wantedCopies.values())yield{path:f,source:c,render:b}}};function L(l){const{base:y}=l.urls,i=new Map,f=(c,b)=>{const O=(0,$.t4)((0,$.iM)(c).path),v=O.startsWith("/")?(0,p.uJ)(O.slice((0,$.t4)(y).length)):(0,p.uJ)(b,O),k=(0,$.tb)(c)||i.has(v)?void 0:l.table.get(v);if(k?.kind!=="copy")return;const w=[],m=(0,F.sM)(k.read().toString("latin1"),x=>{const h=(0,D.hd)(x,y);return(0,$.iM)(h).path.endsWith(".css")&&w.push(h),h});i.set(v,()=>Buffer.from(m,"latin1"));for(const x of w)f(x,(0,p.gN)(v))};if(y!=="")for(const c of(0,E.Dm)(l,(0,E.C8)(l.current)).branding.styles)f(c,"");return i}}),53802:((pe,z,r)=>{r.d(z,{AM:()=>Ie,iS:()=>Qe,zs:()=>ut});var p=r(56107),$=r(19112),E=r(12256);const D={kind:"meta",paths:W=>F(W).map(M),yieldsToPublicFile:!0,files:W=>F(W.site).map(te=>g(W.site,te))};function F({versions:W}){return W.filter(({contents:te})=>[...te.values()].some(({document:le})=>le.summary.symbols))}function M({prefix:W}){return(0,p.uJ)(W,"objects.inv")}function g(W,te){const le=M(te),Le=W.urls.file(le).replace(/[^/]*$/,"");return{path:le,render:async()=>{const{writeInventory:Ee}=await r.e(6653).then(r.bind(r,86653)),$e=[...(0,E.ZR)((0,$.C8)(te))].map(([Re,Ne])=>({name:Re,language:Ne.symbol.language,kind:Ne.symbol.kind,url:L((0,E.Hg)(Ne),Le),isAlias:Re!==Ne.symbol.name}));return Ee(W.title,te.label,$e)}}}function L(W,te){return W.startsWith(te)?W.slice(te.length):"../".repeat(te.split("/").length-2)+W.slice(1)}const l={kind:"asset",paths:(W,te)=>te.assets.map(({path:le})=>le),files({site:W,theme:te}){const le=F(W).length>0;return te.assets.filter(Le=>le||Le!==te.referenceStyles)}},y={kind:"asset",paths:W=>i(W).map(({path:te})=>te),files:({site:W})=>i(W).map(({path:te,file:le,text:Le})=>({path:te,source:le,render:()=>Le}))};function i(W){const te=new Map;for(const{components:le,contents:Le}of W.versions)for(const{document:De}of le.assets.size>0?Le.values():[])for(const Ee of De.summary.componentAssets??[]){const $e=le.assets.get(Ee);$e&&te.set($e.path,$e)}return[...te.values()]}var f=r(38538),c=r(22368),b=r(73024),O=r(38214);const v="dist/client/mermaid";function k(W){const{common:te,kinds:le}=JSON.parse((0,b.readFileSync)((0,O.C)(`${v}.json`),"utf8")),Le=new Set(te);for(const De of W){const Ee=le.filter(({pattern:$e,flags:Re})=>new RegExp($e,Re).test(De));for(const{files:$e}of Ee.length>0?Ee:le)$e.forEach(Re=>Le.add(Re))}return[...Le].sort()}function w(W){return(0,b.readFileSync)((0,O.C)(`${v}/${W}`))}const m={kind:"asset",paths:W=>x(W).map(te=>(0,p.uJ)(c.J3,te)),files:({site:W})=>x(W).map(te=>({path:(0,p.uJ)(c.J3,te),render:()=>w(te)}))};function x(W){if(!W.features.diagrams)return[];const te=W.versions.flatMap(le=>[...le.contents.values()]);return k(new Set(te.flatMap(({document:le})=>le.summary.diagramKinds)))}var h=r(94536),T=r(3085),C=r(66856);const A=50,j=['xmlns:atom="http://www.w3.org/2005/Atom"','xmlns:dc="http://purl.org/dc/elements/1.1/"'],K='xmlns:content="http://purl.org/rss/1.0/modules/content/"',oe={kind:"feed",paths:W=>U(W).map(te=>(0,c.$G)(W,te)),files({site:W}){return[...U(W).map(le=>[(0,c.$G)(W,le),le]),...W.movedFeeds].map(([le,Le])=>({path:le,render:()=>le.endsWith(".json")?ee(W,Le,le):G(W,Le)}))}};function U(W){return W.urls.origin===void 0?[]:W.current.editions}function G(W,te){const le=De=>W.urls.absolute(De)??De,Le=De=>["<item>",ge("title",De.title),ge("link",le(De.url)),ge("guid",le(De.url)),ge("pubDate",new Date(De.content?.meta.date?.value??0).toUTCString()),...(W.terms.get(De)?.authors??[]).map(({name:Ee})=>ge("dc:creator",Ee)),...[...W.terms.get(De)?.categories??[],...W.terms.get(De)?.tags??[]].map(({name:Ee})=>ge("category",Ee)),ge("description",(0,h.ZD)((0,$.zU)(De))),...N(W)?[ge("content:encoded",ue(W,De))]:[],"</item>"].join("");return['<?xml version="1.0" encoding="UTF-8"?>',`<rss version="2.0" ${[...j,...N(W)?[K]:[]].join(" ")}>`,"<channel>",ge("title",W.title),ge("link",le((0,$.lt)(te).url)),ge("description",W.description||W.title),ge("language",te.locale.language),`<atom:link href="${(0,h.X)(le(W.urls.file((0,c.$G)(W,te))))}" rel="self" type="application/rss+xml"/>`,...Me(W,te).map(Le),"</channel>",`</rss>
`].join(`
`)}function ee(W,te,le){const Le=Ee=>W.urls.absolute(Ee)??Ee,De=Me(W,te).map(Ee=>({id:Le(Ee.url),url:Le(Ee.url),title:Ee.title,...N(W)?{summary:(0,$.zU)(Ee),content_html:ue(W,Ee)}:{content_text:(0,$.zU)(Ee)},date_published:new Date(Ee.content?.meta.date?.value??0).toISOString(),authors:W.terms.get(Ee)?.authors.map(({name:$e})=>({name:$e})),tags:W.terms.get(Ee)?.tags.map(({name:$e})=>$e)}));return`${JSON.stringify({version:"https://jsonfeed.org/version/1.1",title:W.title,home_page_url:Le((0,$.lt)(te).url),feed_url:Le(W.urls.file(le)),language:te.locale.language,items:De})}
`}function N(W){return W.loaded.config.site.feed_content==="full"}function ue(W,te){const le=De=>De.startsWith("#")?le(te.url)+De:/^\/(?!\/)/.test(De)?W.urls.absolute(De)??De:De,Le=De=>De.replace(/(?<= (?:href|src|poster)=")[^"]*/g,le).replace(/(?<= srcset=")[^"]*/g,Ee=>Ee.replace(/(?<=^|, ?)\/[^\s,]*/g,le));return(0,C.S)(W,te).replace(/<h1[ >][^]*?<\/h1>\n?/,"").replace(/<a class="zp-permalink"[^]*?<\/a>/g,"").replace(/<[a-z][^<>]*>/g,Le)}function Me(W,te){return(0,T.l)((0,$.Dm)(W,te).blogs.flatMap(({posts:le})=>le)).slice(0,A)}function ge(W,te){return`<${W}>${(0,h.X)(te)}</${W}>`}var Te=r(36419),xe=r(72020),Be=r(45035),Pe=r(61998);const Ce={"llms.txt":st,"llms-full.txt":ft},nt=`
---

The other pages are listed in llms.txt.
`,rt=()=>{},Xe={kind:"meta",paths:W=>W.settings.copyMarkdownSource?Object.keys(Ce):[],yieldsToPublicFile:!0,files:({site:W})=>(W.settings.copyMarkdownSource?Object.entries(Ce):[]).map(([te,le])=>({path:te,render:()=>le(W)}))};function st(W){const te=Ee=>{const $e=vt((0,$.zU)(Ee));return`- [${vt(Ee.title)}](${_t(W,Ee)})${$e&&`: ${$e}`}
`},le=ot(W),Le=(Ee,$e)=>$e.length>0?`
## ${Ee}

${$e.map(te).join("")}`:"",{translate:De}=(0,$.C8)(W.current);return gt(W)+Le(De("title.documentation"),le.filter(({type:Ee})=>Ee!=="post"))+Le(De("title.blog"),le.filter(({type:Ee})=>Ee==="post"))}function ft(W){let te=gt(W),le=Buffer.byteLength(te+nt);for(const Le of ot(W)){const De=Le.content?.file??"",{document:Ee,input:$e}=Le.content??{},Re=Ee?.markdown()??($e&&(0,xe.g7)($e.read().bytes,De,rt))??"",{markdown:Ne}=(0,Pe.v)(Re,De,rt),dt=Ne.trimStart().startsWith("# ")?"":`# ${vt(Le.title)}

`,Tt=`
---

Source: ${_t(W,Le)}

${dt}${Ne.trim()}
`;if(le+=Buffer.byteLength(Tt),le>Te.b1.llmsFullBytes)return te+nt;te+=Tt}return te}function ot(W){const te=(0,$.C8)(W.current),{navigations:le,blogs:Le}=(0,$.Dm)(W,te),De=le.flatMap(({root:Ee})=>(0,Be.Bq)(Ee)).flatMap(({page:Ee})=>Ee??[]);return[...new Set([...De,...Le.flatMap(({posts:Ee})=>Ee),...te.pages])].filter(Ee=>(0,$.yy)(Ee)&&Ee.content?.meta.discoverability==="default"&&W.markdownCopies.has(Ee.content))}function gt(W){return`# ${vt(W.title)}
${W.description&&`
> ${vt(W.description)}
`}`}function _t(W,{content:te}){const le=W.urls.file((te&&W.markdownCopies.get(te))??"");return W.urls.absolute(le)??le}function vt(W){return W.replace(/\s+/g," ").replace(/[\\[\]<]/g,"\\$&")}const Mt={".nojekyll":"","_zeropress/site.json":`{ "version": 1 }
`},xt={kind:"meta",paths:()=>Object.keys(Mt),files:()=>Object.entries(Mt).map(([W,te])=>({path:W,render:()=>te}))};var yt=r(39306),H=r(20139);const I={kind:"page",*files({site:W,renderer:te}){const{front_page:le}=W.loaded.config,Le=le.type==="html"&&!le.layout?W.loaded.html.frontPageBytes:(0,yt.A)(W)?.read(),De=(0,$.lt)((0,$.C8)(W.current));for(const[Ee,$e]of W.table.entries()){if($e.kind!=="page")continue;const{page:Re}=$e,Ne=W.links.get(Re)?.forward;yield{path:Ee,url:Re.url,source:Re.content?.file,render:()=>Ne?(0,H.aj)(W,{from:Re.url,to:Ne.url,page:Ne.page,edition:Re.edition}):Re===De&&Le||te.render(Re)}}}},B={kind:"image",files:({site:W})=>W.pictures?.files??[]},Z={kind:"page",async files({site:W,renderer:te}){if(W.printParts.size===0)return[];const{printRenderer:le}=await Promise.all([r.e(8248),r.e(1926)]).then(r.bind(r,71926));return[...W.printParts.values()].flatMap(Le=>{const De=le(W,Le,te);return Le.map(Ee=>({path:Ee.page.outputPath,url:Ee.page.url,render:()=>De(Ee)}))})}},ne=5e4,de="sitemap.xml",ye={kind:"meta",paths:W=>we(W.urls)?[de]:[],files:({site:W})=>be(W,ne)};function*be(W,te){if(!we(W.urls))return;const le=(0,$.HY)(W).flatMap($e=>$e.pages.filter(Re=>Fe(W,Re))),Le=$e=>`<loc>${(0,h.X)(W.urls.absolute($e)??$e)}</loc>`,De=$e=>Ue(W,"urlset",$e.map(({url:Re,content:Ne})=>{const dt=Ne?.updatedAt??(Ne?.blogFolder===void 0?void 0:Ne.meta.date?.value);return`<url>${Le(Re)}${dt?`<lastmod>${dt}</lastmod>`:""}</url>`}));if(le.length<=te){yield{path:de,render:()=>De(le)};return}const Ee=[];for(let $e=0,Re=1;$e<le.length;$e+=te){for(;W.table.get(`sitemap-${Re}.xml`);)Re++;const Ne=`sitemap-${Re++}.xml`;Ee.push(`<sitemap>${Le(W.urls.file(Ne))}</sitemap>`),yield{path:Ne,render:()=>De(le.slice($e,$e+te))}}yield{path:de,render:()=>Ue(W,"sitemapindex",Ee)}}function we({origin:W,preview:te}){return W!==void 0&&!te}function Fe(W,te){const{content:le}=te;return te.type!=="not_found"&&(0,$.qe)(W,te)===te&&(!le||le.meta.inSitemap&&!le.unpublished)}function Ue(W,te,le){return`<?xml version="1.0" encoding="UTF-8"?>
${(W.table.get("sitemap.xsl")&&`<?xml-stylesheet type="text/xsl" href="${(0,h.X)(W.urls.file("sitemap.xsl"))}"?>
`)??""}<${te} xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">
${le.join(`
`)}
</${te}>
`}const He="robots.txt",Ye={kind:"meta",paths:()=>[He],yieldsToPublicFile:!0,*files({site:W}){const te=W.urls.absolute(W.urls.file(de)),le=W.loaded.config.site.indexing?`Allow: /
${te?`
Sitemap: ${te}
`:""}`:`Disallow: /
`;yield{path:He,render:()=>`User-agent: *
${le}`}}};var Ze=r(48161),We=r(75919);function Ae(W,te){const le=new Uint8Array(W.flatMap(({pages:$e})=>$e).reduce(($e,Re)=>$e+Re.sections.length,0));let Le=0;const Ee={scopes:W.map($e=>({...$e,pages:$e.pages.map(({facts:Re,sections:Ne})=>{const dt=Le;return le.set(Ne,dt),Le+=Ne.length,{facts:Re,start:dt,end:Le}})})),text:le.buffer,basePath:te};return new Promise($e=>{new We.Worker((0,O.C)("dist/index-worker.js"),{workerData:Ee,transferList:[le.buffer],execArgv:[]}).on("message",Re=>$e(Re.map(({path:Ne,bytes:dt})=>({path:Ne,render:()=>dt})))).on("error",()=>$e(void 0)).on("exit",()=>$e(void 0))})}var at=r(20125);const bt={least:4*Te.lv,most:128*Te.lv},wt=.5,mt=Buffer.from("[]"),Lt={kind:"search",paths:W=>W.features.search?[c._b,"_zeropress/search.json","_zeropress/search_pagefind.js"]:[],costlyPrefix:"_zeropress/search",startsEarly:!0,async files({site:W,workers:te}){if(!W.features.search)return[];const le=V(W,te)?await Q(W):void 0;if(le)return le;const{searchFiles:Le}=await r.e(4374).then(r.bind(r,74374)),De=se(W,Ee=>({...ve(W,Ee),sections:()=>Ee.content?.document.sections()??[]}));return{[Symbol.iterator]:()=>Le(De,W.urls.base)[Symbol.iterator]()}}};function V(W,te=(0,Ze.availableParallelism)()-1){const Le=(0,$.HY)(W).flatMap(De=>De.pages).reduce((De,{content:Ee})=>De+(Ee?.document.encoded.length??0),0);return te>0&&Le>=bt.least&&Le<=bt.most}function Q(W){const te=se(W,le=>({facts:ve(W,le),sections:le.content?.document.encodedSections()??mt}));return Ae(te,W.urls.base)}function se(W,te){return(0,$.HY)(W).map(le=>({prefix:(0,c.O5)(W,le),language:le.locale.language,pages:le.pages.filter(Le=>(0,$.yy)(Le)&&Le.content?.meta.inSearch).map(te)}))}function ae({content:W}){const{symbols:te=[],headings:le=[]}=W?.document.summary??{};return te.length>0&&(W?.input.sourceFile===void 0||te.length*2>le.length)}function ve(W,te){const{content:le}=te;return{url:te.url,title:te.title,description:(0,$.zU)(te),type:te.type==="post"?"post":"page",trail:(0,at.oJ)(W,te).map(({title:Le})=>Le),linksTo:W.links.get(te)?.targets.map(({url:Le})=>Le),publishedAt:le?.meta.date?.value,updatedAt:le?.updatedAt,categories:W.terms.get(te)?.categories.map(({name:Le})=>Le)??[],tags:W.terms.get(te)?.tags.map(({name:Le})=>Le)??[],keywords:le?.meta.keywords,boost:le?.meta.searchBoost??(ae(te)?wt:void 0)}}const Ie=[xt,I,Z,l,y,m,f.w,B,H.cq,ye,Ye,oe,Xe,D,Lt];async function*Qe(W,te=Ie){const{table:le,urls:Le}=W.site,De=te.filter(({startsEarly:$e})=>$e),Ee=new Map(De.map($e=>[$e,Promise.resolve($e.files(W))]));Promise.allSettled(Ee.values());for(const $e of te)for(const Re of await(Ee.get($e)??$e.files(W))){const{path:Ne,source:dt,kind:Tt=$e.kind,url:Et=Le.file(Ne)}=Re;$e.yieldsToPublicFile&&le.get(Ne)?.kind==="copy"||(yield{path:Ne,kind:Tt,url:Et,source:dt,render:async()=>Re.render()})}}function ut(W,te){const le=Le=>Le.flatMap(De=>De.paths?.(W,te)??[]);return{always:le(Ie.filter(Le=>!Le.yieldsToPublicFile)),unlessCopied:le(Ie.filter(Le=>Le.yieldsToPublicFile))}}}),20139:((pe,z,r)=>{r.d(z,{X5:()=>f,aj:()=>k,cq:()=>b});var p=r(94536),$=r(11272),E=r(81221),D=r(81400);const F=2e3;function M(m,x){const h=m===""?[]:m.replace(/\n$/,"").split(`
`).map(L),T=oe=>oe<0?h.length:oe,C=T(h.findIndex(({from:oe})=>(0,$.Pt)(oe))),A=T(h.findIndex(({from:oe})=>oe==="/*")),j=l(h,x.origin),K=(oe,U)=>h.slice(oe,U).map(({text:G})=>G);return[...K(0,C),...y(x.moves.filter(j),F-C,x),...K(C,A),...x.patterns.filter(j).map(oe=>i(oe,"301")),...K(A),""].join(`
`)}function g(m,x,h){const C=m.split(`
`).map(L).filter(({from:j})=>j!==""&&!(0,$.Pt)(j)).length+x;if(C<=F)return;const A=`_redirects has ${C.toLocaleString("en")} rules for single addresses, and Cloudflare Pages reads only the first 2,000. The site's own redirects also have pages, which work on any host. On Cloudflare, move the other rules to Bulk Redirects.`;return(0,D.lm)("redirect-too-many",A,{file:h})}function L(m){const[x="",...h]=m.trim().split(/\s+/),T=h.some(C=>/^[24]\d\d!?$/.test(C));return{text:m,from:x.startsWith("#")?"":x,isRedirect:!T}}function l(m,x){const h=new Set(m.map(({from:C})=>C)),T=m.filter(({from:C,isRedirect:A})=>A&&(0,$.Pt)(C));return C=>!(0,$.Gr)(C,x)&&!h.has(C.from)&&!T.some(({from:A})=>(0,$.W)(A,C.from))}function y(m,x,{served:h,mayForce:T}){let C=T?x-m.length:0;return m.flatMap(A=>C<=0||h.has((0,$._9)(A.from))?[i(A,"301")]:(C--,[i(A,"301!"),i(A,"301")]))}function i({from:m,to:x},h){return[m,x].map(T=>T.replace(/\s/g,encodeURIComponent)).join(" ")+` ${h}`}const f="_redirects",c=["wrangler.toml","wrangler.json","wrangler.jsonc"],b={kind:"redirect",*files({site:m}){const x=[];for(const[A,j]of m.table.entries()){if(j.kind!=="redirect")continue;const{redirect:K}=j;x.push(K),yield{path:A,url:K.from,source:K.place.file,render:()=>k(m,K)}}const h=m.table.get(f),T=h?.kind==="copy"?h:void 0,C=g(T?.read().toString()??"",x.length,T?.file);if(C&&m.report(C),x.length+m.hostRules.length>0){const A=()=>M(T?.read().toString()??"",O(m,x));yield{path:f,kind:"meta",source:T?.file,render:A}}else T&&(yield{path:f,kind:"meta",source:T.file,render:()=>T.read()})}};function O(m,x){const{table:h,urls:T,hostRules:C}=m,A=[...h.entries()].filter(([,K])=>K.kind!=="redirect"),j=new Set(A.map(([K])=>(0,$._9)(T.file(K))));return{moves:x,patterns:C,served:j,origin:T.origin,mayForce:!v(m)}}function v({urls:m,current:x}){return/\.(?:pages|workers)\.dev$/.test(m.origin??"")||x.tree.list("").some(({name:h})=>c.includes(h))}function k(m,x){const{to:h,page:T,edition:C}=x,A=w(x),j=(0,p.ZD)(A),K=(0,p.ZD)(T?.title??h),oe=m.urls.canonical(h);return["<!DOCTYPE html>",`<html lang="${(0,p.ZD)(C.locale.language)}">`,"<head>",'<meta charset="utf-8">','<meta name="viewport" content="width=device-width, initial-scale=1">',`<title>${K}</title>`,oe===void 0?'<meta name="robots" content="noindex">':`<link rel="canonical" href="${(0,p.ZD)(oe)}">`,`<script>{const to=new URL(${(0,p.vN)(A)},location);to.search||=location.search;to.hash=location.hash||to.hash;location.replace(to)}<\/script>`,`<meta http-equiv="refresh" content="0; url=${j}">`,"</head>",`<body><main><p>${(0,p.ZD)(C.translate("redirect.moved"))} <a href="${j}">${K}</a></p></main></body>`,`</html>
`].join(`
`)}function w({from:m,to:x}){const{path:h}=(0,E.iM)(x);return m.replace(/index\.html$/,"")===`${h}/`?`${h}.html${x.slice(h.length)}`:x}}),42050:((pe,z,r)=>{r.d(z,{O:()=>$,U:()=>E});const p={CI:"true",GITHUB_ACTIONS:"true",NODE_ENV:"production"};class ${values;missed=new Set;constructor(F={}){const M=Object.entries(F).map(([g,L])=>[g,L===null?null:String(L)]);this.values={...p,...Object.fromEntries(M)}}get unknownNames(){return[...this.missed]}knows(F){return Object.hasOwn(this.values,F)}get(F){if(this.knows(F))return this.values[F]??void 0;this.missed.add(F)}}function E(D){return`Give ${D} its value under "environment" in our config, or null there if your build does not set it.`}}),30864:((pe,z,r)=>{r.d(z,{Bw:()=>c,Ye:()=>g,hK:()=>L,se:()=>f});var p=r(56107),$=r(60625);const E=3,D=/^(?:vendor|third[_-]party|examples?|templates?|tests?|__\w+__|fixtures|testdata|e2e|target|dist|build|_site)$/i,F=/^(?:packages|apps|sites|config|hack|scripts|tools)$/,M=[".github",".config"];function*g(k,w){for(const m of[w,...l(w)])yield*b(k,m);for(const m of y(k,w)){const x=(0,p.iZ)(m,w);yield*b(k,m).filter(({file:h})=>i(k.read(h).toString(),x))}}function L(k,w){return[...l(w),...O(k,w),...y(k,w)].flatMap(x=>b(k,x))}function l(k){return k===""?[]:[...(0,p.Zv)(k),""]}function y(k,w){const m=l(w).flatMap(h=>O(k,h)),x=m.filter(h=>F.test((0,p.Vb)(h))).flatMap(h=>O(k,h));return[...new Set([...m,...x,...M])].filter(h=>(0,p.RY)(h,w)===void 0)}function i(k,w){return k.replace(/["'`],\s*["'`]/g,"/").includes(w)}function*f(k,w){let m=[w];for(let x=0;x<=E;x++)yield m.flatMap(h=>b(k,h)),m=m.flatMap(h=>O(k,h))}function c(k){const w=Object.values($.D).flatMap(({files:m})=>m);return[k,(0,p.uJ)(k,"..")].flatMap(m=>w.map(x=>(0,p.uJ)(m,x)))}function b(k,w){return Object.entries($.D).flatMap(([m,{files:x}])=>{const h=x.map(T=>(0,p.uJ)(w,T)).find(T=>v(k,T));return h===void 0?[]:[{name:m,folder:w,file:h}]})}function O(k,w){try{return k.list(w).filter(({name:m,kind:x})=>x==="folder"&&!(0,p.PS)(m)&&!D.test(m)).map(({name:m})=>(0,p.uJ)(w,m))}catch{return[]}}function v(k,w){try{return k.kind(w)==="file"}catch{return!1}}}),82758:((pe,z,r)=>{r.d(z,{D:()=>l,O:()=>y});var p=r(56107),$=r(72020),E=r(33441),D=r(42050),F=r(30864),M=r(60625),g=r(19078),L=r(76441);async function l(v,k,w,{variables:m,cacheFolder:x}){for(const h of(0,F.Ye)(v,k)){const T=[],C=new D.O(m),A=await f(v,h,{report:Te=>T.push(Te),environment:C,cacheFolder:x});if(!A||!c(A,h,k)){T.filter(i).forEach(w);continue}T.forEach(w);const{source:j,dependsOn:K,places:oe={},replaces:U=[],passedOver:G=[],unread:ee=[]}=A,N=await b(v,k,h,A),{usableLayer:ue}=await Promise.all([r.e(7040),r.e(6868)]).then(r.bind(r,26868)),Me=await ue({file:h.file,config:N,places:oe},(0,E.F)(v,k),w),ge=!(0,p.RY)(j,k);return{generator:M.D[h.name].label,layer:Me,isWhole:ge,source:j,dependsOn:K,replaces:U,passedOver:G,unread:ee,typeDocRuns:A.typeDocRuns??[],advice:(0,L.c)(A.additions??{scripts:[],styles:[]},(0,$.g7)(v.read(h.file),h.file,()=>{})??""),unknownVariables:C.unknownNames}}}async function y(v,k,w,m){const x=await f(v,k,{report:h=>{i(h)&&w(h)},environment:new D.O,cacheFolder:m});return x&&v.kind(x.source)==="folder"?x.source:void 0}function i({code:v}){return v==="import-no-folder"}async function f(v,{name:k,file:w},m){const x=await(await M.D[k].load()).read(v,w,m);return x&&v.kind(x.source)!=="folder"&&m.report((0,g.t)(w,x.source)),x}function c({source:v,config:k},{folder:w},m){const x=(k.folders??[]).filter(({type:h})=>h!=="files").map(({source:h})=>(0,p.uJ)(v,h));return v===m||x.includes(m)?!0:(0,p.RY)(m,v)!==void 0?(0,p.RY)(w,m)!==void 0:(0,p.RY)(v,m)!==void 0}async function b(v,k,w,{source:m,config:x}){if(m===k)return x;const h=(0,p.RY)(m,k);if(h===void 0)return O((0,p.iZ)(k,m),x);const{usableLayer:T}=await Promise.all([r.e(7040),r.e(6868)]).then(r.bind(r,26868)),C=await T({file:w.file,config:x,places:{}},(0,E.F)(v,m),()=>{});return(await r.e(4604).then(r.bind(r,94604))).configOfPart(v,w.name,m,h,C.config)}function O(v,k){const w=structuredClone(k),m=w.folders??=[],x=m.find(({source:T,type:C})=>C==="docs"||(0,p.uJ)(T)==="");x?x.type="docs":m.push({source:".",type:"docs"});for(const T of[...m,...Object.values(w.locales??{}),...w.versions??[]])T.source!==void 0&&(T.source=(0,p.uJ)(v,T.source)||".");const h=T=>(0,p.uJ)(v,T)||".";for(const T of w.reference??[]){for(const C of["python","typescript","openapi"])T[C]&&=h(T[C]);T.paths&&=T.paths.map(h)}for(const{translations:T={}}of w.versions??[])for(const[C,A]of Object.entries(T))T[C]=(0,p.uJ)(v,A);return w}}),71353:((pe,z,r)=>{r.d(z,{I:()=>M,X:()=>F});var p=r(81400),$=r(30864),E=r(60625),D=r(82758);async function F(g,L,l,y){for(const i of(0,$.hK)(g,L)){const f=await(0,D.O)(g,i,l,y).catch(c=>{if(c instanceof p.uo)return i.folder;throw c});if(f!==void 0&&f!==L)return{...i,source:f}}}function M({name:g,file:L,source:l},y,i){const f=`No source was named, so "${i(y)}" was built, which is not this ${E.D[g].label} site. To publish that site with its addresses and its navigation, set the source to "${i(l)||"."}".`;return(0,p.lm)("import-other-site",f,{file:L})}}),76441:((pe,z,r)=>{r.d(z,{F:()=>D,c:()=>F});var p=r(95514);const $=/mathjax|katex|mermaid|polyfill/i,E=/^[^#\n]*?\b(G-[A-Z\d]{8,12}|GTM-[A-Z\d]{5,9})\b/m;function D(l){const y=f=>l.filter(({tag:c})=>c===f).map(({attributes:c})=>c),i=y("link").filter(({rel:f})=>f==="stylesheet");return{scripts:y("script"),styles:i.flatMap(({href:f})=>(0,p.b6)(f)??[])}}function F({scripts:l,styles:y},i){const f=E.exec(i)?.[1],c=O=>O!==""&&!$.test(O)&&!O.includes("googletagmanager"),b=Object.entries({scripts:[...l.filter(({src:O})=>c((0,p.b6)(O)??"")).map(M),...f?g(f):[]],styles:y.filter(c)}).filter(([,O])=>O.length>0);return b.length===0?[]:[`To keep its ${b.map(([O])=>O).join(" and ")}, add "site": ${JSON.stringify(Object.fromEntries(b))} to our config, with any files among the pages.`,...f?[`For its analytics, save this there as analytics.js: ${L(f)}`]:[]]}function M(l){const y=Object.entries(l).filter(([i,f])=>/^(?:src|integrity|data-[a-z\d_.-]+)$/.test(i)||i==="type"&&f==="module");return Object.fromEntries(y.map(([i,f])=>[i,(0,p.b6)(f)??""]))}function g(l){const y=l.startsWith("GTM-")?"gtm.js":"gtag/js";return[{src:"analytics.js"},{src:`https://www.googletagmanager.com/${y}?id=${l}`}]}function L(l){return l.startsWith("GTM-")?"window.dataLayer = [{ 'gtm.start': Date.now(), event: 'gtm.js' }];":`window.dataLayer = []; function gtag() { dataLayer.push(arguments); } gtag('js', new Date()); gtag('config', '${l}');`}}),19078:((pe,z,r)=>{r.d(z,{t:()=>$});var p=r(81400);function $(E,D){const F=`This config has its pages in "${D}", and there is no such folder, so its site is not built. Correct the path, or run the step that writes that folder first.`;return(0,p.lm)("import-no-folder",F,{file:E})}}),47440:((pe,z,r)=>{r.d(z,{$6:()=>$,Cp:()=>p,tX:()=>E});const p=/[\u0590-\u08ff\ufb1d-\ufdcf\ufdf0-\ufdff\ufe70-\ufefc]/,$=/(?<![\w.@-])(?:[.@]|--?)?\w(?:[\w .,:/+#&'-]{0,200}[\w+#])?/g;function E(D){return/[a-z]/i.test(D)&&/^[^a-z]|[+#]$/i.test(D)}}),26321:((pe,z,r)=>{r.d(z,{XI:()=>F,_O:()=>E,uY:()=>D});var p=r(81400);const $=12;function E(M,g){const L=M.get(g.kind),l=g.lost&&[...new Set([...L?.lost??[],...g.lost])].slice(0,$);M.set(g.kind,{...L??g,count:(L?.count??0)+g.count,...l&&{lost:l}})}function D(M){const{kind:g,problem:L="cannot run here",advice:l,count:y,lost:i=[],isShown:f,file:c,line:b}=M,O=`it is used ${y===1?"once":`${y} times, first here`}`,v=i.length>0?` The page loses its ${i.map(w=>`"${w}"`).join(", ")}.`:"",k=f?(0,p.lm)("syntax-shown",`${g} (${O}).${v} ${l}`,{file:c,line:b}):(0,p.$e)("foreign-syntax",`${g} ${L} (${O}).${v} ${l}`,{file:c,line:b});return(0,p.Cv)([g],k)}function F(M,{sourceFolder:g}){const L=g==="docs"?"":` --source ${g||"."}`;return`Run "npx @zeropress/build-pages new component ${M}${L}" to start a template for it`}}),66899:((pe,z,r)=>{r.d(z,{e:()=>p});function p($,E,{file:D,line:F}){return $.some(({codes:M,file:g,firstLine:L,lastLine:l})=>{const y=F===void 0?L===1&&l===Number.MAX_SAFE_INTEGER:F>=L&&F<=l;return g===D&&y&&(M.length===0||M.includes(E))})}}),89657:((pe,z,r)=>{r.d(z,{T:()=>l,r:()=>L});var p=r(76760),$=r.n(p),E=r(81400),D=r(45617),F=r(38770),M=r(63359);const g={error:0,warning:1,notice:2};class L{root;cwd;found=new Map;counts={error:0,warning:0,notice:0};adjust=i=>i;constructor(i){this.cwd=this.root=i}report=i=>{const f=this.adjust(i);if(!f)return;const c=f.file===void 0?f:{...f,file:this.displayPath(f.file)};this.add(c)};adjustWith(i){this.revise(i),this.adjust=i}revise(i){const f=[...this.found.values()];this.found.clear(),Object.assign(this.counts,{error:0,warning:0,notice:0});for(const c of f.flatMap(b=>i(b)??[]))this.add(c)}displayPath=i=>this.root===this.cwd&&!(0,p.isAbsolute)(i)&&i!==""?i:(0,F.Iw)(this.cwd,(0,p.resolve)(this.root,i))||".";continueFrom(i){this.root=i.root,this.adjust=i.adjust;for(const f of i.found.values())this.add(f)}copy(){const i=new L(this.cwd);return i.continueFrom(this),i}get errors(){return this.counts.error}get warnings(){return this.counts.warning}async attempt(i){try{return await i()}catch(f){this.report(l(f));return}}sorted(){return this.withSubjects().map(i=>{const f={...i};return delete f.subject,f})}withSubjects(){return[...this.found.values()].sort((i,f)=>g[i.severity]-g[f.severity]||(0,M.n6)(i.file??"",f.file??"")||(i.line??0)-(f.line??0))}add(i){const f=[i.file,i.line,i.code,i.message].join("\0");this.found.has(f)||(this.found.set(f,i),this.counts[i.severity]++)}}function l(y){return y instanceof E.uo?y.diagnostic:(0,E.z3)("internal",`The build stopped unexpectedly: ${(0,D.bD)(y)}. If the cause is not plain, please report this as a bug.`)}}),56340:((pe,z,r)=>{r.d(z,{q4:()=>Mt,vz:()=>xt,AD:()=>vt});var p=r(76760),$=r(73136),E=r(81400),D=r(8982);const F=new Map([...D.y.map(({option:H,kind:I})=>[H,I==="text"?"string":"switch"]),["token","string"],["cwd","string"],["env","object"],["workers","number"],["onProgress","function"]]);function M(H,I){const B={};for(const[Z,ne]of Object.entries(H??{})){const de=ne instanceof URL?g(ne):ne,ye=F.get(Z)??"switch";de!=null&&(ye==="switch"||typeof de===ye?B[Z]=de:de&&I((0,E.z3)("input-invalid",`The option "${Z}" is of type ${typeof de}. Give it a value of type ${ye}.`)))}return B}function g(H){return H.protocol==="file:"&&H.host===""?(0,$.fileURLToPath)(H):H.href}var L=r(84519),l=r(56107),y=r(25562),i=r(90299),f=r(72020),c=r(61998),b=r(26156),O=r(77598),v=r(73024);const k=["configs","images"],w=64,m=4;class x{folder;shelf;shards=new Map;constructor(I,B){this.folder=I,this.shelf=B}get(I){return this.shardOf(I).stored.get(I)}keep(I,B){this.shardOf(I).used.set(I,B)}save(){try{(0,v.mkdirSync)(this.folder,{recursive:!0});for(const I of(0,v.readdirSync)(this.folder))!this.shards.has(I)&&!k.includes(I)&&(0,v.rmSync)((0,p.join)(this.folder,I),{recursive:!0,force:!0});for(const[I,{stored:B,used:Z}]of this.shards)B.size===Z.size&&[...Z].every(([de,ye])=>B.get(de)===ye)||this.write(I,Z)}catch{}}shardOf(I){const B=`documents-${I.charAt(0)}`;let Z=this.shards.get(B);return Z||this.shards.set(B,Z={stored:this.read(B),used:new Map}),Z}read(I){const B=new Map;try{const Z=(0,v.readFileSync)((0,p.join)(this.folder,I));if(Z.toString("latin1",0,w)!==(0,i.q)(Z.subarray(w)))return B;for(let ne=w;ne<Z.length;){const de=ne+w+m,ye=de+Z.readUInt32LE(ne+w);B.set(Z.toString("latin1",ne,ne+w),this.shelf.put(Z.subarray(de,ye))),ne=ye}return B}catch{return new Map}}write(I,B){const Z=(0,p.join)(this.folder,`${I}.${process.pid}`),ne=(0,v.openSync)(Z,"wx");try{const de=(0,O.createHash)("sha256");let ye=w;for(const[be,we]of B){const Fe=Buffer.alloc(w+m,be,"latin1");Fe.writeUInt32LE(we.length,w);const Ue=we.lend();de.update(Fe).update(Ue),ye+=(0,v.writevSync)(ne,[Fe,Ue],ye)}(0,v.writeSync)(ne,de.digest("hex"),0,"latin1")}finally{(0,v.closeSync)(ne)}(0,v.renameSync)(Z,(0,p.join)(this.folder,I))}}var h=r(48161),T=r(58500),C=r(75919),A=r(36419),j=r(38214),K=r(92344);const oe=32*A.ty,U=1024*A.ty,G=7,ee=3;async function N(H){const{tasks:I,tree:B,options:Z,facts:ne,workers:de,onParsed:ye}=H,be=ge(I),we=({batch:Ze,documents:We})=>{be[Ze]?.forEach((Ae,at)=>We[at]&&ye(Ae,We[at])),be[Ze]=void 0};let Fe=0,Ue=be.length;const He=Math.min(de??Me(be),Math.max(0,be.length-1)),Ye=Array.from({length:He},()=>{const Ze=ue(H),We=()=>{if(Ue-1<=Fe)return;const Ae={batch:--Ue,tasks:be[Ue]??[]};Ze.postMessage(Ae)};Ze.on("message",Ae=>{we(Ae),We()});for(let Ae=0;Ae<ee;Ae++)We();return Ze});try{for(;Fe<be.length;Fe++){const Ze=be[Fe];Ze&&we({batch:Fe,documents:await(0,K.G)(Ze,B,Z,ne)}),Ze&&Ye.length>0&&await(0,T.setImmediate)()}}finally{for(const Ze of Ye)Ze.terminate()}}function ue({tree:H,options:I,facts:B}){const{port1:Z,port2:ne}=new C.MessageChannel,de=new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT)),ye={origin:H.origin,options:I,factsPort:ne,isAnswered:de},be=new C.Worker((0,j.C)("dist/worker.js"),{workerData:ye,transferList:[ne],execArgv:[]});return Z.on("message",async we=>{try{Z.postMessage("fact"in we?B.get(we.fact):await B.findSymbols(we.symbols)),Atomics.store(de,0,1),Atomics.notify(de,0)}catch{be.terminate()}}),be.on("error",()=>{}).on("exit",()=>Z.close())}function Me(H){const I=H.flat().reduce((B,Z)=>B+(Z?.bytes.length??0),0);return Math.min((0,h.availableParallelism)()-1,Math.floor(I/U),G)}function ge(H){const I=[];let B=1/0;for(const Z of H)B>=oe&&(I.push([]),B=0),I.at(-1)?.push(Z),B+=Z.bytes.length;return I}const Te=32*A.lv,xe=new FinalizationRegistry(H=>(0,v.close)(H,()=>{}));class Be{roomInMemory;descriptor;fileLength=0;scratch=Buffer.allocUnsafeSlow(A.lv);constructor(I=Te){this.roomInMemory=I}put(I){this.roomInMemory-=I.length;const B=this.roomInMemory<0?this.append(I):void 0;return B===void 0?new Pe(I):new Ce(this,B,I.length)}readAt(I,B,Z=Buffer.allocUnsafe(B)){if((0,v.readSync)(this.descriptor??-1,Z,0,B,I)===B)return Z;throw new Error("a temporary file was cut short")}lendAt(I,B){return this.readAt(I,B,B<=this.scratch.length?this.scratch.subarray(0,B):void 0)}append(I){try{return this.descriptor??=this.open(),(0,v.writeSync)(this.descriptor,I,0,I.length,this.fileLength)<I.length?void 0:(this.fileLength+=I.length,this.fileLength-I.length)}catch{this.roomInMemory=1/0;return}}open(){const I=(0,p.join)((0,h.tmpdir)(),`zeropress-${(0,O.randomUUID)()}`),B=(0,v.openSync)(I,"wx+",384);return xe.register(this,B),(0,v.unlinkSync)(I),B}}class Pe{bytes;constructor({buffer:I,byteOffset:B,length:Z}){this.bytes=Buffer.from(I,B,Z)}get length(){return this.bytes.length}read(I,B){return this.bytes.subarray(I,B)}lend(){return this.bytes}text(I,B){return this.bytes.toString("utf8",I,B)}}class Ce{shelf;position;length;constructor(I,B,Z){this.shelf=I,this.position=B,this.length=Z}read(I=0,B=this.length){return this.shelf.readAt(this.position+I,B-I)}lend(){return this.shelf.lendAt(this.position,this.length)}text(I,B){return this.shelf.lendAt(this.position+I,B-I).toString()}}var nt=r(97877);class rt{reused=0;shelf=new Be;cache;settings;known=new Map;readings=new Map;isChanged=()=>!0;constructor(I,B){this.cache=I===void 0?void 0:new x(I,this.shelf),this.settings=B}startRound(I){this.isChanged=I,this.reused=0}open(I){const{tree:B,inputs:Z,options:ne,publication:de,report:ye}=I,be=(0,i.q)(JSON.stringify([y.x,y.l,ne])),we=this.known.get(Xe(I)),Fe=we?.optionsHash===be?we.entries:void 0,Ue=We=>B.origin.kind==="git"||!(this.isChanged(We)||this.isChanged(B.realPath?.(We)??We)),He=We=>{try{const Ae=We.read();if(!de.admitsText(We.id,Ae.bytes))return;const at=(0,i.q)(be,`${We.id}\0`,Ae.bytes,...Object.entries(Ae.ownFiles??{}).flat()),bt=this.find(We.id,at);return{key:at,head:st(We.id,Ae),document:bt,text:bt?void 0:Ae}}catch(Ae){if(!(Ae instanceof E.uo))throw Ae;ye(Ae.diagnostic),Ae.diagnostic.severity!=="notice"&&de.withhold(We.id,{kind:"unpublished",reason:"it cannot be read"});return}},Ye=new Map,Ze=Z.flatMap(We=>{const at=(We.sourceFile!==void 0&&Ue(We.sourceFile)?Fe?.get(We.id):void 0)??He(We);return at&&Ye.set(We.id,at),at?{input:We,head:at.head}:[]});return this.known.set(Xe(I),{optionsHash:be,entries:Ye}),Ze}async parse(I,B,Z){const{tree:ne,options:de}=I,ye=this.known.get(Xe(I))?.entries??new Map,be=(0,b.gn)(ne,Z),we=new Set;for(const He of B){const Ye=ye.get(He.id);Ye?.document&&await be(Ye.document.summary.reads)?this.reused++:we.add({id:He.id,...Ye?.text??He.read()})}for(const He of ye.values())He.text=void 0;const Fe=(He,Ye)=>{const Ze=ye.get(He.id);Ze&&(Ze.document=new nt.x(this.shelf.put(Ye))),we.delete(He),this.settings.onProgress?.({stage:"read",done:B.length-we.size,total:B.length})};await N({tasks:we,tree:ne,options:de,facts:Z,workers:this.settings.workers,onParsed:Fe});const Ue=new Map;for(const{id:He}of B){const Ye=ye.get(He)?.document;Ye&&Ue.set(He,Ye)}return Ue}cached=(I,B)=>{const Z=(0,i.q)(y.l,I),ne=this.readings.get(Z)??this.cache?.get(Z),de=ne?JSON.parse(ne.read().toString()):B();return this.readings.set(Z,ne??this.shelf.put(Buffer.from(JSON.stringify(de??null)))),de};saveCache(){for(const[I,B]of this.readings)this.cache?.keep(I,B);for(const{entries:I}of this.known.values())for(const{key:B,document:Z}of I.values())Z&&this.cache?.keep(B,Z.encoded);this.cache?.save()}find(I,B){for(const{entries:ne}of this.known.values()){const de=ne.get(I);if(de?.key===B&&de.document)return de.document}const Z=this.cache?.get(B);return Z&&new nt.x(Z)}}function Xe({tree:H,options:I}){return JSON.stringify([H.origin,I.sourceFolder])}function st(H,{bytes:I}){const B=()=>{},{frontMatter:Z,markdown:ne}=(0,c.v)((0,f.g7)(I,H,B)??"",H,B),de={frontMatter:Z,heading:/^\s*# +(.+)/.exec(ne)?.[1]};return JSON.parse(JSON.stringify(de))}var ft=r(89657),ot=r(38770),gt=r(29166),_t=r(51142);async function vt(H,I,B){const Z=Date.now(),ne=[],de=M(H,Fe=>ne.push(Fe)),ye={...de,...I(de)},be=new ft.r((0,L.p7)(ye));ne.forEach(be.report);const we=(0,L.x5)({...ye,source:await be.attempt(()=>xt(ye,be))});return be.errors===0&&(0,L.vb)(we,be.report),B??=new rt(Mt(ye),ye),{started:Z,options:ye,locations:we,diagnostics:be,store:B}}function Mt(H){return H.cache===!1?void 0:(0,p.join)((0,L.p7)(H),".zeropress","cache")}async function xt(H,I){const B=(0,L.p7)(H);if(H.source||!H.wholeRepository&&yt((0,p.join)(B,"docs"),H))return H.source;const{root:Z}=(0,_t.W)(B,B,H.env??process.env);if(H.wholeRepository)return Z;I&&(I.root=Z);const{findSource:ne}=await r.e(4e3).then(r.bind(r,44e3)),de=I?.report??(()=>{}),ye=await ne(new gt.C(Z),(0,ot.Iw)(Z,B).normalize(),de,Mt(H));return ye===void 0?void 0:(0,p.join)(Z,ye)}function yt(H,{config:I}){if(!(0,ot.lQ)(H))return!1;const B=new gt.C(H),Z=ne=>B.list(ne).some(({name:de,kind:ye})=>ye!=="folder"&&(0,l.sl)(de))||B.list(ne).some(({name:de,kind:ye})=>ye==="folder"&&Z((0,l.uJ)(ne,de)));return!!I||B.kind(".zeropress")==="folder"||Z("")}}),24467:((pe,z,r)=>{r.d(z,{O:()=>dt,s:()=>Ne});var p=r(51687),$=r(84519),E=r(81400),D=r(81221),F=r(56107);function M({generator:J,layer:q,passedOver:ie,unread:fe,unknownVariables:_e,source:he,advice:Se},ze,je,Je){const qe=[...ze.folders,...ze.locales,...ze.versions].flatMap(pt=>pt.source===void 0?[]:(0,F.uJ)(je,pt.source)).filter(pt=>pt!==he).map(Je),lt=[`The site's settings were read from this ${J} config.`,qe.length>0&&`It also publishes ${qe.join(", ")}.`,ie.length>0&&`These have no effect here: ${[...new Set(ie)].join(", ")}.`,fe.length>0&&`These settings were not read: ${[...new Set(fe)].join(", ")}.`,_e.length>0&&`It reads these variables, which are not set here: ${_e.join(", ")}. "environment" in our config can set them.`,'Our own config lies over it, and "import": false there turns it off.',...ze.site.scripts.length+ze.site.styles.length===0?Se:[]];return(0,E.lm)("import-read",lt.filter(Boolean).join(" "),{file:q.file})}var g=r(71353),L=r(38770),l=r(29166),y=r(51142),i=r(10138),f=r(37332),c=r(76760),b=r(90761),O=r(38214),v=r(86842),k=r(72020);class w{root;report;isBundled;tree;found=new Map;constructor(q,ie,fe=!1){this.root=q,this.report=ie,this.isBundled=fe,this.tree=new l.C(q)}find(q){let ie=this.found.get(q);if(!ie&&!(0,F.PS)(q)&&!q.startsWith("/")&&this.tree.kind(q)==="file"){const fe=(0,c.join)(this.root,q),_e=()=>this.tree.read(q);let he;const Se=()=>he??=(0,k.g7)(_e(),fe,this.report)??"";ie={path:q,file:fe,isBundled:this.isBundled,bytes:_e,text:Se},this.found.set(q,ie)}return ie}filesIn(q){return this.tree.list(q).flatMap(({name:ie})=>this.find((0,F.uJ)(q,ie))??[])}filesBelow(q){return this.tree.list(q).flatMap(({name:ie,kind:fe})=>{const _e=(0,F.uJ)(q,ie);return fe==="folder"&&!(0,F.PS)(_e)?this.filesBelow(_e):this.find(_e)??[]})}}var m=r(99971),x=r(87921);const h=`${x.CA}/theme.js`,T=`${x.CA}/print-page.css`,C=`${x.CA}/reference.css`,A=[`${x.CA}/theme.css`,`${x.CA}/custom.css`];function j(J,{ownTemplates:q,hasScript:ie,hasPrintPage:fe,urls:_e},he){const Se=q.length===0&&J.own?K(J.own):[],ze=ie&&!J.find(h)?U(he):[],je=J.filesBelow(x.CA).filter(({path:Ve,isBundled:it})=>fe||!it||Ve!==T),Je=(0,m.d)([...new Set([...je,...Se,...ze])],{files:J,urls:_e,rootUrl:{css:Ve=>(0,v.hd)(Ve,_e.base),script:Ve=>Ve},isNamed:({path:Ve})=>Ve===A[0]||q.some(({text:it})=>it().includes(oe(Ve))),report:he}),qe=Ve=>[...new Set(Ve)].flatMap(it=>Je.urls.get(it)??[]),lt=[...A,...Se.map(({path:Ve})=>Ve)],pt=J.find(C)?.isBundled?Je.urls.get(C):void 0;return{outputs:Je.outputs,urls:new Map([...Je.urls].map(([Ve,it])=>[oe(Ve),it])),stylesheets:qe(lt),stylesheetsWithReference:qe(lt.toSpliced(1,0,C)),referenceStyles:Je.outputs.find(({path:Ve})=>_e.file(Ve)===pt)}}function K(J){return[...J.filesIn(x.CA),...J.filesIn("")].filter(({path:q})=>(0,F.je)(q)==="css")}function oe(J){return(0,F.RY)(x.CA,J)??`../${J}`}function U(J){const q=new w((0,O.C)("dist/client"),J,!0).find("theme.js");if(q)return[{...q,path:h}];const ie="The package is incomplete: dist/client/theme.js is missing. Reinstall it.";throw new E.uo((0,E.z3)("theme-asset-missing",ie))}var G=r(94536),ee=r(47440),N=r(80616);const ue=String.raw`\{#[^]*?#\}`,Me=String.raw`(\{[{%]-?)([^]*?[}%]\})`,ge=new RegExp(String.raw`${ue}|${Me}|\n\s*`,"g"),Te=16;function xe(J){let q=0;return J.replace(ge,(ie,fe,_e,he)=>{if(fe){const je=fe+`
`.repeat(q)+_e;return q=0,je}const Se=he+ie.length,ze=ie.startsWith(`
`)?Be(J.slice(Math.max(0,he-Te),he),J.slice(Se,Se+2)):"";return q+=ie.split(`
`).length-ze.split(`
`).length,ze})}function Be(J,q){return/^(?:<\/|>)/.test(q)?"":/<\/\w+>$/.test(J)?`
`:/(?:>|[%#]\}|^)$/.test(J)||q==="{%"?"":" "}var Pe=r(72989),Ce=r(12845);const nt=12,rt=5,Xe=52,st=28,ft=12,ot=6,gt=18;function _t(J,q,ie){const{site:fe,page:_e,blogs:he,books:Se,versions:ze,locales:je}=J,Je=J.menus.primary?.items??[],qe=q.sidebar==="menu"&&(Je.length>1||Je.some(H)),lt=qe?Je:J.navigation,pt=qe?[]:Je,Ve=[Se.length>0,ze.length>1,je.length>1].filter(Boolean).length,it=he.filter(Ge=>Ge.url!==fe.home_url&&!Mt(Je,Ge,he.length===1)),Pt=[...Je,...it].map(({title:Ge})=>Ge).join("   ").length+nt*Ve;return{menu:Je,menu_is_sidebar:qe,menu_width:Pt,has_long_menu:!qe&&Je.length>2&&Pt+rt*fe.links.length>Xe,unnamed_blogs:it,has_switchers:Ve>0,languages:[...je,...(J.menus.languages?.items??[]).map(({title:Ge,url:Ct})=>({title:Ge,url:Ct}))],sidebar:lt,has_sidebar:qe||J.navigation.length>1||J.navigation.some(Ge=>Ge.is_group||Ge.url!==fe.home_url),expands_sidebar:qe||vt(lt),sidebar_has_state:lt.length>ft||lt.some(H),has_outline:_e.toc.length>0&&!_e.hero&&!J.posts,has_pictures:_e.diagram_script!==""||String(_e.html).includes("<img"),shows_repository:fe.repository!==null&&![...fe.links,...pt].some(xt(fe.repository.url)),footer_links:fe.links.filter(Ge=>!yt(J.menus.footer?.items??[],Ge)),hero:I(J,ie),has_long_listing:J.route.is_front_page&&(J.listing?.length??0)>gt,blog_links:Z(J,ie),has_icon:String(J.meta.head_tags).includes('rel="icon"')}}function vt(J){return J.reduce((ie,{children:fe})=>ie+1+fe.length,0)<=st||J.length<=ot&&!J.some(ie=>ie.open&&H(ie))}function Mt(J,q,ie){const fe=he=>he.replace(/(?:\/|\.html)$/,""),_e=({url:he})=>ie&&!(0,D.tb)(he)&&/\/(?:blog|news|posts)$/i.test(fe(he));return J.some(he=>fe(he.url)===fe(q.url)||he.url!==""&&he.title.toLowerCase()===q.title.toLowerCase()&&!(0,D.tb)(he.url)||_e(he)||Mt(he.children,q,ie))}function xt(J){return({url:q})=>q.startsWith(J)&&/^(?:\.git)?(?:\/?$|\/(?:-\/)?tree\/)/.test(q.slice(J.length))}function yt(J,q){return J.some(({url:ie,children:fe})=>ie===q.url||yt(fe,q))}function H({children:J}){return J.length>0}function I({site:J,page:q,start:ie},fe){const{name:_e="",text:he="",tagline:Se="",image:ze=null,actions:je=[]}=q.hero??{},Je=q.html!==""&&q.description===""&&B(q.excerpt,J.description),qe=je.some(({url:Ve})=>!(0,D.tb)(Ve)&&!Ve.startsWith("#")),lt=ie&&!qe?[{title:fe("home.start"),url:ie.url}]:[],pt=J.repository&&_e+he+Se===""&&je.length===0?[{title:J.repository.label,url:J.repository.url}]:[];return{name:he&&_e,text:he||_e||J.title,tagline:Se||(Je?"":J.description||q.description),image:ze??(J.logo&&{...J.logo,alt:""}),actions:[...je,...lt,...pt]}}function B(J,q){const ie=fe=>fe.replace(/[\s\p{P}]/gu,"");return ie(J)===ie(q)}function Z({blogs:J,taxonomies:q,pagination:ie,route:fe},_e){const he=J.filter(({current:je})=>je),Se=(he.length>0?he:J).flatMap(({title:je,url:Je,archive_url:qe},lt,pt)=>pt.length>1?[{title:je,url:Je}]:[{title:_e("blog.all"),url:Je},{title:_e("title.archive"),url:qe}]),ze=ie?.pages[0]?.url??fe.url;return[...Se,...q].filter(({url:je})=>je!==ze)}const ne=new RegExp(`(${ee.$6.source})`),de={front_page:"home",page:"page",post:"post",folder:"listing",taxonomy:"listing",post_index:"posts",tag:"posts",category:"posts",author:"posts",archive:"archive",print:"print",not_found:"not-found"},ye=/\S{20,}/g,be=/(<[^>]*>)/,we=/(?<=\w[([,_/]|\w::|\w&lt;)(?=[^)\]\s])|(?<=[\w)\]])(?=\.[a-z_$])/gi;function Fe(J,q,{urls:ie,hasPrintPage:fe},_e){const he=J.own?.filesBelow("").filter(Ue)??[],Se=j(J,{ownTemplates:he,hasScript:q.script,hasPrintPage:fe,urls:ie},_e),ze=Ze(J.own),je=new Pe.A(He(J));let Je,qe=!1;const lt=Ve=>{const it=String(Ve),Pt=Se.urls.get(it)??Se.urls.get(it.replace(/^(?:\.?\/)?(?:assets\/)?/,""));if(Pt!==void 0)return Pt;const Ge=(0,b.a)((0,b.p)(it,Se.urls.keys()))||" Add it to the theme's assets folder.";throw new E.uo((0,E.z3)("theme-asset-missing",`There is no asset "${it}".${Ge}`,je.place))},pt=(Ve,it)=>Je?.translate(String(Ve),it);Object.assign(je.globals,{asset:lt,t:pt,theme:q}),je.filters.bidi=Ve=>qe?Ye(Ve):Ve,je.filters.breakable=We,je.filters.url=Ve=>Ve==null?"":Je?.url(String(Ve));for(const{path:Ve}of he)try{je.templates.named(Ve)}catch(it){if(!(it instanceof E.uo))throw it;_e(it.diagnostic)}return{assets:Se.outputs,referenceStyles:Se.referenceStyles,features:{search:q.script,diagrams:q.script},render(Ve,it){return Je=it,je.globals.stylesheets=Ve.page.has_symbols?Se.stylesheetsWithReference:Se.stylesheets,qe=Ve.direction==="rtl",je.renderPage(ze(Ve),Object.assign(Ve,{shell:_t(Ve,q,Je.translate)}))}}}function Ue({path:J}){return J.endsWith(".njk")}function He(J){return{load(q){const ie=J.find(q);if(!ie)return;const fe=ie.isBundled?xe(ie.text()):ie.text();return{path:ie.path,file:ie.file,isBundled:ie.isBundled,text:fe}},names:()=>J.filesBelow("").map(({path:q})=>q)}}function Ye(J){if(typeof J!="string"||J==="")return J;const q=fe=>`<bdi>${(0,G.ZD)(fe)}</bdi>`;if(!ee.Cp.test(J))return/^[^a-z]|[^a-z]$/i.test(J)?(0,N.q)(q(J)):J;const ie=J.split(ne).map((fe,_e)=>_e%2&&(0,ee.tX)(fe)?q(fe):(0,G.ZD)(fe));return(0,N.q)(ie.length>1?`<bdi dir="rtl">${ie.join("")}</bdi>`:ie.join(""))}function Ze(J){const q=new Set(J?.filesBelow("layouts").map(({path:he})=>he)),ie=he=>`layouts/${he}.njk`,fe=he=>q.has(ie(he)),_e=J?.find(ie("page"))?.text().includes(Ce.A+ie("page"))??!1;return({page:he,route:Se})=>{if(he.layout&&fe(he.layout))return ie(he.layout);const ze=de[Se.type],je=(ze==="home"||ze==="post")&&he.document_type!=="generated",Je=_e&&(ze==="post"||he.hero!==null),qe=he.layout==="page"||fe("page")&&!fe(ze)&&!Je;return ie(je&&qe?"page":ze)}}function We(J){if(typeof J!="string"&&!(0,N._)(J))return J;const q=(typeof J=="string"?(0,G.ZD)(J):String(J)).split(be),ie=fe=>fe.replace(ye,_e=>_e.replace(we,"<wbr>"));return(0,N.q)(q.map((fe,_e)=>_e%2?fe:ie(fe)).join(""))}var Ae=r(69358);function at(J,q){const ie=J.flat().filter(({path:Se})=>Se.endsWith(".json")),fe=new Map,_e=new Map,he=Se=>{const ze=fe.get(Se)??Q(Se,q);return fe.set(Se,ze),ze};for(const Se of ie)Se.isBundled||he(Se);return Se=>{let ze=_e.get(Se);if(!ze){const je=Lt(Se).flatMap(Je=>ie.filter(qe=>wt(qe)===Je));ze=bt(new Map(je.reverse().flatMap(Je=>[...he(Je)]))),_e.set(Se,ze)}return ze}}function bt(J){return(q,ie)=>{const fe=J.get(q)??q;return ie?fe.replace(/\{(\w+)\}/g,(_e,he)=>Object.hasOwn(ie,he)?String(ie[he]):_e):fe}}function wt({path:J}){return mt((0,F.Vb)(J).slice(0,-5))}function mt(J){return J.toLowerCase().replaceAll("_","-")}function Lt(J){const q=mt(J),[ie=""]=q.split("-"),fe=ie==="en"?[]:[`${ie}-${V(q)}`];return[...new Set([q,...fe,ie,"en"])]}function V(J){try{return new Intl.Locale(J).maximize().script?.toLowerCase()??""}catch{return""}}function Q(J,q){const ie=new Map,fe=(0,Ae.o)(J,q);for(const[_e,he]of Object.entries(fe?.value??{}))if(typeof he=="string")ie.set(_e,he);else{const Se=`The translation of "${_e}" is not text. Write flat keys, each with a string.`;q((0,E.z3)("theme-translation",Se,fe?.placeOf(_e)))}return ie}const se={name:"docs",script:!0,sidebar:"navigation"},ae={...se,name:"plain",script:!1},ve=[se,{...se,name:"docs1"},{...se,name:"docs2",sidebar:"menu"},ae];async function Ie(J,q){const ie=new Set;try{const fe=await Qe(J,_e=>{ie.add(_e.severity),q(_e)});return ie.has("error")?void 0:fe}catch(fe){if(!(fe instanceof E.uo))throw fe;q(fe.diagnostic);return}}async function Qe(J,q){const ie=J.themeFolder===void 0?void 0:te(J.themeFolder,q),fe=new w((0,O.C)("theme-docs"),q,!0),_e=ie&&le(ie)?await ut(ie,fe,J,q):Fe(new Ce.h(ie,fe),W(J),J,q);if(!_e)return;const Se=[new w((0,c.join)(J.sourceFolder,".zeropress"),q),ie,fe].map(je=>je?.filesIn("translations")??[]),ze=Le(J.customHtml,J.urls.base);return{..._e,translator:at(Se,q),render:(je,Je)=>ze(_e.render(je,Je))}}async function ut(J,q,ie,fe){const _e=(await r.e(7724).then(r.bind(r,87724))).runtimeTheme(J,ie.urls,fe);if(!_e||!ie.hasPrintPage)return _e;const he=Fe(new Ce.h(void 0,q),ae,ie,fe);return{..._e,assets:[..._e.assets,...he.assets],render:(Se,ze)=>(Se.print?he:_e).render(Se,ze)}}function W({name:J,themeFolder:q}){const ie=ve.find(he=>he.name===J);if(ie||q!==void 0)return ie??se;const fe=ve.map(he=>he.name),_e=`There is no bundled theme "${J}". Use one of ${fe.join(", ")}, or name a folder with theme-path.`;throw new E.uo((0,E.z3)("theme-unknown",_e+(0,b.a)((0,b.p)(J,fe))))}function te(J,q){if(!(0,L.lQ)(J)){const he="There is no such theme folder. Set theme-path to the folder that holds the theme's files.";throw new E.uo((0,E.z3)("theme-folder-missing",he,{file:J}))}const ie=new w(J,q),fe=[...ie.filesBelow("layouts"),...ie.filesBelow("partials")].filter(Ue),_e=[...ie.filesBelow("assets"),...ie.filesIn("translations"),...K(ie)];if(fe.length+_e.length===0&&!le(ie)){const he="This folder holds nothing that a theme uses. Add layouts/NAME.njk, partials/NAME.njk, assets/custom.css or translations/, or a theme.json for a ZeroPress theme.";throw new E.uo((0,E.z3)("theme-empty",he,{file:J}))}return ie}function le(J){return J.find("theme.json")?.text().includes('"runtime"')?!0:J.find("layout.html")!==void 0&&!J.filesBelow("").some(Ue)}function Le(J,q){const ie=(0,v.Ob)(J.headEnd??"",q),fe=(0,v.Ob)(J.bodyEnd??"",q);return _e=>{const he=ie?$e(_e,De(_e),ie):_e;return fe?$e(he,Ee(he),fe):he}}function De(J){const q=J.search(/<\/head\s*>/i);return q===-1?J.search(/<(?:body|header|nav|main|article|div|h1|p)[\s>]/i):q}function Ee(J){const q=J.lastIndexOf("</body>");return q===-1?J.search(/<\/(?:body|html)\s*>/i):q}function $e(J,q,ie){return q===-1?J+ie:J.slice(0,q)+ie+J.slice(q)}var Re=r(56340);async function Ne(J){const{options:q,locations:ie,diagnostics:fe}=J,{report:_e}=fe,he=dt(J),Se=fe.errors,ze=await(0,f.L)(new l.C(he.repository.root),he,_e,q.siteUrl||void 0),{loaded:je,imported:Je}=ze;if(he.environment=ze.environment,!Et(J,he,ze)||fe.errors>Se)return;if(fe.adjustWith((0,p.m)(je,_e)),Je&&_e(M(Je,je.config,he.sourceFolder,fe.displayPath)),Je?.typeDocRuns.length){const{typeDocNotice:At}=await r.e(9275).then(r.bind(r,49275)),Kt=At(Je.typeDocRuns,je.config,he.sourceFolder,Je.layer.file);Kt&&_e(Kt)}await Tt(J,he,ze);const qe=q.env??process.env,lt=q.token?(await r.e(7336).then(r.bind(r,34955))).openForgeApi(q.token,qe):void 0,pt=je.config.site.url??await Ot(lt,qe.GITHUB_ACTIONS==="true",_e),Ve=new D.f(pt,je.config.routes.style,q.preview?{of:je.ownUrl}:void 0);q.preview&&(je.config.site.indexing=!1);const it=[],Pt=At=>{it.push(At),_e(At)},Ge=await Ie({name:q.theme||"docs",themeFolder:ie.theme,sourceFolder:ie.source,urls:Ve,customHtml:je.html,hasPrintPage:je.config.site.print},Pt),Ct=new i.z(he.repository,lt);return Ge&&{workspace:he,loaded:je,imported:Je,urls:Ve,theme:Ge,themeFaults:it,dates:Ct}}function dt({options:J,locations:q,diagnostics:ie}){const fe=(0,y.W)(q.source,q.cwd,J.env??process.env),_e=he=>(0,L.Iw)(fe.root,he).normalize();return ie.root=fe.root,{repository:fe,sourceFolder:_e(q.source),publicFolder:_e(q.publicFolder),publicOutside:(0,L.R4)(fe.root,q.publicFolder)?void 0:q.publicFolder,configFile:q.config,passOver:[q.destination,q.theme].flatMap(he=>he===void 0?[]:_e(he)),isWholeRepository:J.wholeRepository===!0,cacheFolder:(0,Re.q4)(J)}}async function Tt({options:J,diagnostics:q},ie,fe){const{repository:_e,sourceFolder:he,isWholeRepository:Se,cacheFolder:ze}=ie;if(J.source||Se||fe.hasOwnConfig||fe.imported?.isWhole)return;const je=await(0,g.X)(new l.C(_e.root),he,q.report,ze);je&&q.report((0,g.I)(je,he,q.displayPath))}function Et({locations:J,diagnostics:{report:q}},ie,{loaded:fe,imported:_e}){const{sourceFolder:he,publicFolder:Se,repository:ze,isWholeRepository:je}=ie,Je=he===""||(0,L.R4)(J.source,J.cwd),qe=_e?_e.source===he:fe.config.dialect!==void 0;if(je&&ze.history==="none"){const lt=`whole-repository publishes what git tracks, and this is no git repository. ${ze.refusal??'Run "git init" and "git add", or name a source.'}`;q((0,E.z3)("folder-missing",lt))}else if(Se===""&&he!=="")q((0,E.z3)("folder-overlap","This is the root of a repository, all of which would be published. Name a folder inside it, such as public.",{file:ze.root}));else if(Je&&!je&&!qe)q((0,$.lB)(J));else return!0;return!1}async function Ot(J,q,ie){const fe=await J?.pagesUrl()??{unknown:'Set site-url, or "site.url" in the config.'};if("url"in fe)return fe.url;q&&ie((0,E.lm)("site-url-unknown",`The site's URL is unknown, so it is built for the root of a host, with no sitemap or feed; under a path such as /repo/ it would be unstyled. ${fe.unknown}`))}}),84782:((pe,z,r)=>{r.d(z,{J:()=>Ra});var p=r(81400);const $={name:"code-language",*check(t){for(const{facts:e}of t){const[n,...o]=e.bareFences;if(!n)continue;const s=o.filter(({file:u})=>u===n.file).map(({line:u})=>u),a=s.length===0?"":` (nor ${s.length===1?"has the one at line":"have those at lines"} ${s.join(", ")})`;yield(0,p.Cv)([],(0,p.$e)("code-language",`This code block has no language${a}. Name one after the opening fence, or "text" for none.`,n))}}},E={name:"date-order",*check(t){for(const{content:e}of t){const{date:n,updated:o}=e.meta;if(!n||!o)continue;const[s,a]=[n.value.slice(0,10),o.value.slice(0,10)];if(a>=s)continue;const u=`This page was updated on ${a}, before its date of ${s}. Correct one of them.`;yield(0,p.Cv)([],(0,p.$e)("date-order",u,{file:e.file,line:o.line}))}}},D=160,F={name:"description-length",*check(t){for(const{content:e}of t){const{lines:n}=e.document.summary.frontMatter,o=[...e.meta.seoDescription??e.meta.description??""].length;if(o<=D)continue;const s=`The description has ${o} characters, and search engines show about ${D}. Shorten it.`,a=n["/seo/description"]??n["/description"]??n["/summary"]??n["/excerpt"]??1;yield(0,p.Cv)([],(0,p.lm)("description-length",s,{file:e.file,line:a}))}}};var M=r(19112);function g({file:t,document:e,title:n}){const{frontMatter:o,headings:s}=e.summary;return{file:t,line:o.lines["/title"]??s.find(a=>a.text===n&&!a.file)?.line??1}}const L={name:"duplicate-title",*check(t,e){const n=new Map;for(const{page:o,content:s}of t.filter(a=>(0,M.yy)(a.page))){const a=[s.locale.code,e.positions.get(o)?.navigation.root.title,s.title.toLowerCase()].join("/"),u=n.get(a);if(u===void 0)n.set(a,s.file);else{const d=`${e.displayPath(u)} is also titled "${s.title}", so search results cannot tell them apart. Retitle one.`;yield(0,p.Cv)([s.title],(0,p.lm)("duplicate-title",d,g(s)))}}}},l={name:"heading-skip",*check(t){for(const{content:e}of t){let n=1;const o=new Set;for(const{level:s,text:a,line:u,file:d=e.file}of e.document.summary.headings){if(s>n+1&&!o.has(`${n}-${s}`)){o.add(`${n}-${s}`);const _=`"${a}" is a level ${s} heading under one of level ${n}, which misleads screen readers. Make it, and any like it, level ${n+1}.`;yield(0,p.Cv)([a],(0,p.$e)("heading-skip",_,{file:d,line:u}))}n=s}}}},y=/^[^\s]*\.(?:a?png|avif|gif|jpe?g|svg|webp)$|^(?:image|img|screenshot|alt text)[\d _.:-]*$/i,i={name:"image-alt",*check(t){for(const e of t.flatMap(({facts:n})=>n.images)){const n=e.alt?.trim()??"",o=e.inLinkWithText||e.raw&&e.alt!==void 0,s=e.src.startsWith("data:")?"This image":`The image "${e.src}"`;n===""&&!o?yield(0,p.$e)("image-alt",`${s} has no alt text. Say what it shows: ![what it shows](\u2026).`,e):y.test(n)&&(yield(0,p.$e)("image-alt",`The alt text "${n}" only names the file. Say what the image shows.`,e))}}};var f=r(36419),c=r(56107),b=r(56802);const O=1*f.lv,v=/\.(?:png|jpe?g)$/i,k={name:"image-size",*check(t,e){const n=new Set;for(const{page:o,facts:s}of t)for(const a of s.images){const{copy:u}=(0,b.n)(e,{edition:o.edition,page:o,folder:(0,c.gN)(a.file)},a.src,"image");if(!u||n.has(u.file)||e.loaded.config.images.resize&&v.test(u.file))continue;n.add(u.file);const d=u.read().length;d<=O||(yield(0,p.Cv)([a.src],(0,p.lm)("image-size",`"${a.src}" weighs ${(0,f.z3)(d)}, which is slow on a phone. Scale it down, or save it as WebP or AVIF.${v.test(u.file)?' Or set "images.resize".':""}`,a)))}}};var w=r(81221),m=r(39420),x=r(15506);const h={name:"link-own-site",*check(t,e){if(e.urls.origin===void 0)return;const n=new URL(e.urls.origin),o=T(e,n);for(const{url:s,...a}of t.flatMap(({facts:u})=>u.webLinks)){const u=URL.canParse(s,n.href)?new URL(s,n):void 0,d=u?.host===n.host?(0,x.Vn)(e.urls.base,u.pathname):void 0,_=u&&d!==void 0&&o(d)&&C(e,d,u.hash);if(!_)continue;const P=`"${s}" leads into this site, ${_}. Correct it, or link to the file by its path, which is always checked.`;yield(0,p.lm)("link-own-site",P,a)}}};function T(t,e){if(t.urls.base!==""||!/\.git(?:hub|lab)\.io$/.test(e.hostname))return()=>!0;const n=new Set([...t.table.entries()].map(([o])=>o.split("/")[0]?.replace(/\.html$/,"")));return o=>n.has(o.split("/")[1])}function C(t,e,n){if(!(0,x.SM)(t,e))return"where nothing has that address";const o=(0,x.rv)(t,e),s=o?.kind==="page"?o.page.content?.document.summary:void 0,[a=""]=(0,w.t4)(n.slice(1)).split(":~:");return s&&a!==""&&a!=="top"&&!(0,m.q1)(s,a)?`to a page with no "#${a}"`:void 0}const A=/^(?:(?:click|see|go|read|tap) )?(?:here|this(?: link| page| one)?|link|more)[.!:]?$/i,j={name:"link-text",*check(t){for(const e of t.flatMap(({facts:n})=>n.links))A.test(e.text.trim())&&(yield(0,p.$e)("link-text",`The link text "${e.text.trim()}" says nothing out of context. Use words that name its target.`,e))}},K={name:"orphan",*check(t,e){const n=s=>s.flatMap(({page:a,children:u})=>[...a?[a]:[],...n(u)]),o=new Set(e.current.editions.flatMap(s=>[(0,M.lt)(s),...s.pages.flatMap(a=>e.links.get(a)?.targets??[]),...(0,M.Dm)(e,s).collections.flatMap(a=>a.pages),...Object.values((0,M.Dm)(e,s).menus).flatMap(({items:a})=>n(a))]));for(const{page:s,content:a}of t){if(o.has(s)||e.positions.get(s)?.node||s.type==="post"||!(0,M.yy)(s))continue;yield(0,p.lm)("orphan",'Nothing leads to this page: no sidebar, menu or link. Link to it, or set "discoverability: delist" if that is meant.',g(a))}}},oe={name:"placeholder",*check(t){for(const{facts:e}of t){const n=new Set;for(const o of e.placeholders)/^lorem/i.test(o.marker)&&n.has("lorem")||(/^lorem/i.test(o.marker)&&n.add("lorem"),yield(0,p.$e)("placeholder",`Readers will see the placeholder in "${o.context}". Finish the text, or move the note into a <!-- comment -->.`,o))}}},U={name:"tag-spelling",*check(t){const e=t.flatMap(({content:o})=>o.meta.tags.map(({value:s,line:a})=>({value:s,line:a,file:o.file,stem:`${o.locale.code}/${G(s)}`}))),n=new Map;for(const{stem:o,value:s}of e){const a=n.get(o)??new Map;n.set(o,a.set(s,(a.get(s)??0)+1))}for(const o of e){const[s]=[...n.get(o.stem)??[]].reduce((a,u)=>u[1]>a[1]?u:a);s!==o.value&&(yield(0,p.lm)("tag-spelling",`The tag "${o.value}" is spelt "${s}" elsewhere. Use one spelling.`,o))}}};function G(t){return t.toLowerCase().replace(/[\s_-]+|\.(?=\D)/g,"").replace(/(?<=\p{L}{3})(?<![sjp])s$/u,"")}const ue=[l,i,oe,j,h,$,E,U,F,K,L,k,{name:"translation-missing",*check(t,e){for(const{page:n,content:o}of t){const s=e.current.editions.filter(({byKey:d})=>d.get(n.key)?.isFallback).map(({locale:d})=>d.code);if(s.length===0||o.locale!==e.locales[0])continue;const a=`${s[0]}/${o.path.slice(e.current.defaultLocaleFolder.length).replace(/^\//,"")}`,u=`This page has no translation for ${s.join(", ")}, so those readers see this text. Add one, such as ${a}.`;yield(0,p.Cv)([...s],(0,p.lm)("translation-missing",u,{file:o.file}))}}},{name:"translation-stale",*check(t,e){for(const{page:n,content:o}of t){const s=(0,M.C8)(e.current).byKey.get(n.key)?.content;if(!s?.committedAt||!o.committedAt||s.committedAt<=o.committedAt)continue;const a=`${e.displayPath(s.file)} changed on ${s.committedAt.slice(0,10)}, after this translation did (${o.committedAt.slice(0,10)}). Bring the translation up to date.`;yield(0,p.Cv)([],(0,p.lm)("translation-stale",a,{file:o.file}))}}}];function Me(t){const e=[...t.current.pageOf].map(([n,o])=>({page:o,content:n,facts:n.document.audit()}));for(const n of ue)if(t.loaded.config.checks[n.name]!=="off")for(const o of n.check(e,t))t.report(o)}var ge=r(69428);class Te{wantedCopies=new Map;soughtFiles=new Set;site;constructor(e){this.site=e}check(e,n,o,{file:s,line:a},u){const{site:d}=this,_=this.use((0,b.n)(d,e,n,o));if(!_.fault)return _;const{edition:P,page:R,isConfig:S}=e;if(S&&P.version!==d.current)return this.use((0,b.n)(d,(0,ge.N)((0,M.MA)(d.current,P)),n,o));const X=S?P.locale!==d.locales[0]:R?.isFallback;return!d.settings.skipLinkCheck&&!X&&P.version.report({..._.fault,...u&&{severity:u},file:s,line:a}),_}use(e){return e.wanted&&this.wantedCopies.set(e.wanted.outputPath,e.wanted),e.sought!==void 0&&this.soughtFiles.add(e.sought),e}}function xe(t,e,n){return[n,`id:${n}`,`/${n}`].find(s=>!(0,b.n)(t,e,s,"link").fault)??n}function Be({url:t,fault:e}){return e?.severity==="warning"?"":t}async function Pe(t){if(Object.keys(t.loaded.config.content_types).length===0)return;const{loadContentTypes:e}=await r.e(5024).then(r.bind(r,5024)),n=await e(t.loaded,t.report);for(const[{path:o,file:s,document:a},u]of t.current.pageOf){if((0,c.fs)(s))continue;const d={edition:u.edition,page:u,folder:(0,c.gN)(s)};n({path:o,file:s,frontMatter:a.summary.frontMatter},_=>{const P=(0,b.n)(t,d,xe(t,d,_),"link");return _!==""&&P.page!==void 0&&!P.fault})}}var Ce=r(66899);class nt{byFile=new Map;add(e){for(const{summary:n}of e)for(const o of n.silenced){const s=this.byFile.get(o.file)??new Map;this.byFile.set(o.file,s.set(JSON.stringify(o),o))}}filter(e){return n=>{const o=n.severity==="error"?void 0:this.byFile.get(n.file??"");(!o||!(0,Ce.e)([...o.values()],n.code,n))&&e(n)}}}var rt=r(53802);const Xe=new Map([["rst","reStructuredText"],["adoc","AsciiDoc"],["asciidoc","AsciiDoc"],["ipynb","Jupyter"],["mdoc","Markdoc"],["qmd","Quarto"],["textile","Textile"]]),st=3,ft=/^/,ot=/sphinx|^project\s*=/im,gt=/^\W*baseURL\b/im;function _t(t,e,n){return Object.fromEntries(t.flatMap(o=>e.map(s=>[`${o}.${s}`,n])))}function vt(t,e,n){return`This is ${t} project, whose settings, addresses and ${e} do not carry over. Only its Markdown is read. Give "sidebar" and "redirects" in the config, and under "exclude" whatever ${n} keeps back.`}const Mt=[{configs:{"index.html":/\$docsify|docsify(?:\.min)?\.js/},message:'This is a docsify project, whose settings, plugins and "#/" addresses do not carry over. Rename _sidebar.md to SUMMARY.md to keep its order.'},{configs:{"../website/siteConfig.js":/baseUrl/},message:'This is a Docusaurus 1 project, whose addresses, sidebars and static files do not carry over. Give "sidebar" and "redirects" in the config, or upgrade it first.'},{configs:{"conf.py":ot,"source/conf.py":ot},message:'This is a Sphinx project, whose settings, directives and toctrees do not carry over. Only its Markdown is read; give "sidebar" in the config its order.'},{configs:{..._t(["hugo","config/_default/hugo"],["toml","yaml","yml","json"],ft),..._t(["config","config/_default/config"],["toml","yaml","yml"],/^baseURL\b/m),"config.toml":gt},mayBeAbove:!0,message:vt("a Hugo","shortcodes",'its "ignoreFiles" or "cascade"')},{configs:{".eleventy.js":ft,..._t(["eleventy.config"],["js","mjs","cjs","ts"],ft)},mayBeAbove:!0,message:vt("an Eleventy","templates",'.eleventyignore or "permalink: false"')},{configs:_t([".vuepress/config","vuepress.config"],["js","mjs","cjs","ts","yml","toml"],ft),mayBeAbove:!0,message:vt("a VuePress","components",'its "pagePatterns"')},{configs:{"mint.json":/"navigation"/,"docs.json":/mintlify|"navigation"/},mayBeAbove:!0,message:vt("a Mintlify","navigation",".mintignore")}];function xt(t,e,n,o){const s=new Map;for(const u of n){const d=Xe.get((0,c.je)(u));d!==void 0&&(s.has(d)||s.set(d,[]),s.get(d)?.push(u))}return[...[...s].map(([u,d])=>{const _=d.slice(0,st).map(o).join(", ")+(d.length>st?` and ${d.length-st} more`:""),P=`${u} files are not read as pages: ${_}. Convert them to Markdown, as pandoc does, or add them to "exclude".`;return(0,p.lm)("page-format",P,{file:d[0]})}),...yt(t,e)]}function yt(t,e){const n=e===""?[""]:[e,...(0,c.Zv)(e),""];return Mt.flatMap(({configs:o,mayBeAbove:s,message:a})=>{const[u]=(s?n:[e]).flatMap(d=>Object.entries(o).flatMap(([_,P])=>{const R=(0,c.uJ)(d,_);return t.kind(R)==="file"&&P.test(t.read(R).toString())?R:[]}));return u===void 0?[]:(0,p.lm)("import-unsupported",a,{file:u})})}var H=r(90299);const I=1e9,B=.9,Z=3;async function ne(t,e,{diagnostics:n,expected:o,onProgress:s}){const a=[],u=Buffer.allocUnsafeSlow(f.lv);let d=0;for await(const{path:_,kind:P,url:R,source:S,render:X}of t){const re=await X(),Y=typeof re=="string"?de(re,u):re;e(_,Y),d+=Y.length,a.push({path:_,kind:P,url:R,sha256:(0,H.q)(Y),bytes:Y.length,source:S&&n.displayPath(S)}),s?.({stage:"write",done:a.length,total:Math.max(o,a.length)})}if(d>=B*I){const _=a.reduce((R,S)=>S.bytes>R.bytes?S:R),P=`The site is ${(0,f.z3)(d)}, and GitHub Pages allows 1 GB. Its largest file is ${_.path} (${(0,f.z3)(_.bytes)}). Move large files elsewhere, or turn copy-markdown-source off.`;n.report((0,p.$e)("site-size",P))}return a}function de(t,e){return t.length*Z<=e.length?e.subarray(0,e.write(t)):Buffer.from(t)}var ye=r(62107),be=r(3085),we=r(95514),Fe=r(63359),Ue=r(25243),He=r(73025);function Ye(t){const e=new Map,n=s=>{if(!e.has(s)){const a=(0,Ue.Lc)(t,s,["_series.yaml","_series.yml"])?.values;e.set(s,a&&((0,we.b6)(a.title)??(0,we.b6)(a.name)??(0,Fe.Aw)((0,c.Vb)(s))))}return e.get(s)},o=new Map;for(const s of t.pages){if(!(0,M.yy)(s))continue;const a=s.content?.meta.series,u=(0,c.gN)(Ze(s)),d=a?a.title??a.id:s.key===M.Qo?void 0:n(u);if(d===void 0)continue;const _=a?(0,He.I)(a.id):`/${u}`,P=o.get(_)??{title:d,parts:[]};a?.title&&(P.title=a.title),o.set(_,P),P.parts.push(s)}for(const s of o.values())s.parts.sort((a,u)=>(0,Fe.wn)(We(a),We(u))||(0,Fe.n6)(a.content?.meta.date?.value??"",u.content?.meta.date?.value??"")||(0,Fe.n6)((0,Fe.XX)(a.key),(0,Fe.XX)(u.key)));return[...o.values()].flatMap(s=>s.parts.map((a,u)=>[a,{series:s,position:u}]))}function Ze(t){return(0,c.Vb)(t.key)==="index"?(0,c.gN)(t.key):t.key}function We(t){const e=t.content?.meta;return e?.series?.index??e?.seriesOrder??e?.order??(0,Fe.S9)((0,c.Vb)(Ze(t)))}var Ae=r(94536),at=r(5799);async function bt(){const{imageSize:t}=await r.e(2013).then(r.bind(r,72013)),e=o=>{try{const s=wt(o);if(s!==void 0&&!/\s(?:width|height)=["'][\d.]+(?:px|pt)?["']/.test(s))return;const{width:a,height:u,orientation:d=1}=t(s===void 0?o:Buffer.from(s));if(!(a>0&&u>0))return;const[_,P]=d>=5?[u,a]:[a,u];return{width:Math.round(_),height:Math.round(P)}}catch{return}},n=new Map;return({copy:o,url:s})=>{if(o)return n.has(s)||n.set(s,e(o.read())),n.get(s)}}function wt(t){const e=/^\s*</.test(t.toString("utf8",0,256))?t.indexOf("<svg"):-1;if(e===-1)return;const n=/\s+([\w:.-]+)\s*=\s*("[^"]*"|'[^']*')/gy;return`<svg${[...t.toString("latin1",e+4).matchAll(n)].filter(([,a=""])=>/^(?:width|height|viewBox)$/.test(a)).map(([,a,u])=>` ${a}=${u}`).join("")}>`}var mt=r(26156);async function Lt(t,e,n,o,s){const{parseDocument:a}=await Promise.all([r.e(9702),r.e(2574),r.e(4047),r.e(8684),r.e(5226),r.e(2765),r.e(8626)]).then(r.bind(r,38626)),{variables:u,link_aliases:d}=t.site.loaded.config,{tree:_,sourceFolder:P}=e.edition.version,R=Buffer.from(`&#32;${n.replace(/\s+/g," ")}`),S=["id",...Object.keys(d)],X={html:"safe",sourceFolder:P,linkSchemes:S,variables:u,components:{},syntax:{}},re=new mt.At(Oe=>Oe==="variables"?u:void 0),{summary:Y,body:ke}=await a({id:"line.md",bytes:R},_,X,re),ce=Y.holes.map(({kind:Oe,raw:Ke})=>Oe==="link"||Oe==="image"||Oe==="media"?(0,Ae.ZD)(t.check(e,Ke,Oe,o,s).url):"");return ke.html.map((Oe,Ke)=>Oe+(ce[Ke]??"")).join("").replace(/<\/?(?:p|div|h[1-6]|center)(?:\s[^>]*)?>/g,"").trim()}var V=r(45617);const Q={dark:80,light:184},se=.4,ae=2e6,ve=/(?<=\b(?:fill|stroke|stop-color)\s*(?:=\s*["']|:)\s*)(?:rgba?\([^()]*\)|#\w+|[a-z]+)/gi,Ie=/<(clipPath|mask)\b[^]*?<\/\1>/g,Qe={white:"#fff",black:"#000",currentcolor:"#000"};async function ut(t){const e=t.read();return e.toString("latin1",1,4)==="PNG"?le(e):/\.svg$/i.test(t.file)?te(e.toString()):void 0}function W(...t){return Math.max(...t)<Q.dark?"dark":Math.min(...t)>Q.light?"light":void 0}async function te(t){if(/prefers-color-scheme|light-dark\(|<image\b/.test(t))return;const{colord:e}=await r.e(3173).then(r.bind(r,63173)),n=(t.replace(Ie,"").match(ve)??[]).filter(s=>!/^(?:none|transparent|url)$/i.test(s)),o=[...new Set(n)].map(s=>{const a=e(Qe[s.toLowerCase()]??s),{r:u,g:d,b:_}=a.toRgb();return a.isValid()?W(u,d,_):void 0});return o.length===0?/<(?:path|rect|circle|ellipse|polygon|text)\b/.test(t)?"dark":void 0:o.every(s=>s==="light")?"light":o.includes("dark")&&!o.includes("light")?"dark":void 0}async function le(t){const e=await Le(t);if(!e)return;const n={light:0,dark:0,other:0},o=a=>(e[a+3]??0)>=128;for(let a=4;a<e.length-4;a+=4)!o(a)||o(a-4)&&o(a+4)||n[W(e[a]??0,e[a+1]??0,e[a+2]??0)??"other"]++;const s=n.dark>n.light?"dark":"light";return n[s]>(n.light+n.dark+n.other)*se?s:void 0}async function Le(t){const{PNG:e}=(await r.e(359).then(r.t.bind(r,10359,19))).default;return(0,V.y0)(()=>t.readUInt32BE(16)*t.readUInt32BE(20)>ae?void 0:e.sync.read(t).data)}const De=(0,at.B)(async t=>{const{logo:e,favicon:n}=t.loaded.config.site,o=e?.src??n;if(o===void 0||e?.dark)return;const{copy:s,wanted:a}=(0,b.n)(t,(0,ge.N)((0,M.C8)(t.current)),o,"image"),u=s??a;return u&&ut(u)});async function Ee(t,e){const{loaded:n,current:o}=t.site,{logo:s,favicon:a,share_image:u,styles:d,scripts:_,links:P,announcement:R}=n.config.site,S=(Y,ke,...ce)=>{const me=(0,ge.N)(ke==="link"?e:(0,M.C8)(o));return Y&&Be(t.check(me,Y,ke,n.placeOf("site",...ce)))||void 0},X=u==="generate"?void 0:S(u,"image","share_image"),re=async(Y="")=>(await bt())((0,b.n)(t.site,(0,ge.N)((0,M.C8)(o)),Y,"image"));return{logo:S(s?.src,"image","logo","src"),logoInk:await De(t.site),copyright:await $e(t,e),darkLogo:S(s?.dark,"image","logo","dark"),favicon:S(a,"image","favicon"),shareImage:X,shareImageSize:X===void 0?void 0:await re(u),styles:d.flatMap((Y,ke)=>S(Y,"media","styles",ke)??[]),scripts:_.flatMap((Y,ke)=>{const ce=S(Y.src,"media","scripts",ke,"src");return ce===void 0?[]:{...Y,src:ce}}),links:P.flatMap(({title:Y,url:ke},ce)=>{const me=S(ke,"link","links",ce,"url");return me===void 0?[]:{title:Y,url:me}}),announcement:R&&await Lt(t,(0,ge.N)(e),R,n.placeOf("site","announcement"))}}async function $e(t,e){const{loaded:n,title:o}=t.site,{copyright:s,copyright_text:a}=n.config.site.footer;if(a!==void 0||s===void 0||!/[\\`*_[<&{~]/.test(s)){const P=a??s??o;return{html:(0,Ae.ZD)(P),text:P}}const u=n.placeOf("site","footer","copyright"),d=await Lt(t,(0,ge.N)(e),s,u,"notice"),{decodeHTML:_}=await Promise.resolve().then(r.bind(r,57031));return{html:d,text:_(d.replace(/<[^<>]*>/g,""))}}var Re=r(49579),Ne=r(96639),dt=r(25208),Tt=r(50924),Et=r(62847),Ot=r(18873);const J=()=>{};function q(t,e){const{version:n}=e,o=(0,dt.eQ)(t,n.contents.values(),e.locale).filter(({key:u,locale:d})=>u!==M.nH||n.isCurrent&&d===e.locale);n.isCurrent&&e.locale===t.locales[0]&&(0,Tt.Q)(t,o);const s=_e(t,o),a=u=>(u.locale===e.locale?0:3)+((0,Ne.dK)(n,u)?2:u.meta.slug&&!u.meta.path?1:0);for(const u of o.toSorted((d,_)=>a(d)-a(_))){const d=he(t,e,u,s(u));d&&Je(d,u)}}function ie(t,e){const n=e.version.blogFolders.has("")?"post_index":"front_page";(0,Et.H)(t,e,(0,Re.TG)(t,`${e.prefix}/`),{type:n,key:M.Qo,title:t.title}),e.version.isCurrent&&(0,Et.H)(t,e,fe(t,e),{type:"not_found",key:M.nH,title:e.translate("title.not_found")})}function fe(t,e){return(0,Re.iR)(t,e.locale===t.locales[0]?"":e.prefix)}function _e(t,e){const n=t.loaded.config.routes.strip_order_prefix,o=new Map(e.map(a=>[a,(0,Ot.aJ)(a.key,n)])),s=new Map;for(const[{meta:a},u]of o)!a.path&&!a.slug&&s.set(u,(s.get(u)??0)+1);return a=>{const u=o.get(a)??"";return(s.get(u)??0)>1?(0,Ot.aJ)((0,Ot.A3)(a.key),n):u}}function he(t,e,n,o){const{version:s,prefix:a}=e,{file:u,key:d,meta:_,title:P}=n,R=n.locale!==e.locale,S=R?J:s.report,X=et=>{const $t=et.route===`${a}/`,jt=$t?M.Qo:d===M.Qo?n.path:d,Nt=$t&&n.titleIsInferred&&!n.hasBanner&&s.policy.reporting==="lenient",mn=n.document.summary.headings.some(({level:dn})=>dn===1);return(0,Et.H)(t,e,et,{type:je(e,n,et),key:jt,title:Nt&&!mn?_.hero?.name??t.title:P,content:n,isFallback:R})},re=et=>X((0,Re.TG)(t,a+et));if(d===M.nH)return X(fe(t,e));const Y=d===M.Qo&&t.loaded.config.front_page.type!=="auto",ke=!Y&&!(d===M.Qo&&/^index\./i.test((0,c.Vb)(u))),ce=ke&&_.path?(0,Ot.H3)(_.path.value.normalize().split("/")):void 0,me=ce??o,Oe=!Y&&ce===void 0,Ke=(Oe?Se(t,e,n,X,S):void 0)??(Oe&&ke?ze(t,n,re,S):void 0)??re(me);if(Ke||R)return Ke;const tt=(0,Et.F)(t,e,me)?.content,ct=tt?t.displayPath(tt.file):"the site itself",ht=`This page and ${ct} both have the route ${me}. Rename one, or give it another "path".`;(0,Ne.dK)(s,n)?(0,Ne.eo)(s,n,`${ct} has its address`):S((0,p.Cv)([me],(0,p.z3)("route-clash",ht,{file:u,line:_.path?.line})))}function Se(t,e,n,o,s){if(e.version.policy.addresses==="ours")return;if(t.loaded.setsRoutes){const u=e.version.isCurrent?(0,Re.Lt)(t,e,n):void 0;return u===void 0?void 0:o((0,Re.TG)(t,u))}const a=(0,Re.kg)(t,e,n);for(const u of a){const d=o(u);if(d)return d}if(a[0]){const u=`Another page has this one's address, ${a[0].route}, so it is published by its file's name. Give it a "path".`;s((0,p.lm)("address-taken",u,{file:n.file}))}}function ze(t,{file:e,key:n,meta:{slug:o}},s,a){if(!o)return;const u=(0,Ot.W4)(o.value,(0,Re.Du)(t,(0,c.gN)(n))),d=u===void 0?void 0:s(u);if(d)return d;const _=u===void 0?"leads out of the site":`gives the route ${u}, which another page has`;a((0,p.$e)("slug-unusable",`The slug "${o.value}" ${_}, so it is ignored. Choose another.`,{file:e,line:o.line}))}function je({version:t,prefix:e},{key:n,blogFolder:o},{route:s}){const a=s===`${e}/`;if(n===M.nH)return"not_found";if(o!==void 0&&!a)return"post";const u=a?"":(0,c.Vb)(n)==="index"&&n!==M.Qo?(0,c.gN)(n):/^\/(.+)\/$/.exec(s.slice(e.length))?.[1];return u!==void 0&&t.blogFolders.has(u)?"post_index":a?"front_page":"page"}function Je(t,e){const{edition:n,isFallback:o}=t,s=e.meta.id?.value;o||n.version.pageOf.set(e,t),s!==void 0&&(n.byId.has(s)?o||n.repeatedIds.set(s,t):n.byId.set(s,t))}var qe=r(76182),lt=r(72020),pt=r(61998),Ve=r(66856);function it(t){for(const[e,n]of t.current.pageOf){if(n.type!=="page"||e.meta.hero||t.links.get(n)?.forward||!(0,Ve.z)(t,n)||e.document.summary.diagnostics.some(({severity:a})=>a==="error")||t.positions.get(n)?.node?.children.length)continue;const o=Pt(e,t.current.policy.reporting==="lenient");if(o===void 0)continue;const s=`This page shows nothing but its title, because ${o}. Write its text in Markdown, give it a "redirect_to", or add it to "exclude".`;t.current.report((0,p.Cv)([],(0,p.lm)("page-empty",s,{file:e.file})))}}function Pt({input:t,file:e},n){const o=()=>{},{frontMatter:s,markdown:a}=(0,pt.v)((0,lt.g7)(t.read().bytes,e,o)??"",e,o);if(a.replace(/<!--[^]*?-->|^ *#+ .*|^.+\n=+ *$|<h1\b.*?<\/h1>/gm,"").trim()!=="")return"none of what it holds can be shown here";const d=s.values.template??s.values.layout;return n&&typeof d=="string"?`its text came from the template "${d}", which is not run`:n&&a.trim()===""?"it has no text":void 0}var Ge=r(45035),Ct=r(12256);async function At(t,e,n){const s=e.some(({content:d})=>d&&cr(d))?await bt():()=>{},a=new Map,u=new Ct.sM(t.site);for(const d of e){const{content:_,edition:P}=d;if(!_)continue;const R={edition:P,page:d,folder:(0,c.gN)(_.file)},{banner:S}=_.meta,X=[],re=lr(t,R,_,{sizeOf:s,symbols:u,position:n.get(d),targets:X});a.set(d,{holes:re,forward:Kt(t,R,_),...fr(t,R,_,{sizeOf:s,targets:X}),targets:X.flatMap(Y=>Y.page&&Y.page!==d?Y.page:[]),banner:S&&await Lt(t,R,S.value,{file:_.file,line:S.line})})}return u.reportForeign(),a}function Kt(t,e,{meta:n,file:o}){if(!n.redirectTo||e.edition.version.policy.redirectingPage!=="redirect")return;const{url:s,page:a,fault:u}=t.check(e,n.redirectTo.value,"link",{file:o,line:1},"notice"),d=a?.content?.meta.redirectTo!==void 0;return u&&!a||d||s===""?void 0:{url:s,page:a}}function cr({meta:t,document:e}){return!!(t.featuredImage??t.cover)||e.summary.holes.some(({kind:n})=>n==="image-size")}function lr(t,e,{file:n,document:o},{sizeOf:s,symbols:a,position:u,targets:d}){return o.summary.holes.map(_=>{if(_.kind==="label")return(0,Ae.ZD)(e.edition.translate(_.raw));if(_.kind==="children")return mr(u?.node);if(_.kind==="symbol")return a.open(_,e.page,d);if(_.kind==="symbol-end")return a.close();if(_.kind==="source")return(0,Ct._o)(_,e.edition);if(_.kind==="srcset")return"";const P=_.file===n?e:{...e,folder:(0,c.gN)(_.file)};if(_.kind==="image-size"){const S=s((0,b.n)(t.site,P,_.raw,"image"));return S?` width="${S.width}" height="${S.height}"`:""}const R=t.check(P,_.raw,_.kind,_);return d.push(R),(0,Ae.ZD)(R.url)})}function fr(t,e,{file:n,meta:o},{sizeOf:s,targets:a}){const{site:u}=t,d=({value:Oe,line:Ke},tt)=>{const ct=t.check(e,Oe,tt,{file:n,line:Ke});return a.push(ct),/^(?!https?:|mailto:|tel:)[^/?#]*:/i.test(ct.url)?{url:""}:ct},_=({value:Oe,line:Ke})=>({value:xe(u,e,Oe),line:Ke}),P=Oe=>{const{version:Ke}=e.edition,ct=Ke.policy.reporting==="lenient"&&Oe&&(0,b.n)(u,e,Oe.value,"image").fault;if(ct)return void Ke.report({...ct,severity:"notice",file:n,line:Oe.line});const ht=Oe&&d(Oe,"image");return ht?.fault?void 0:ht},R=Oe=>Oe&&!(0,b.n)(u,e,Oe.value,"image").fault?P(Oe)?.url:void 0,S=Oe=>Oe&&(0,b.n)(u,e,_(Oe).value,"link").page,X=Oe=>{const Ke=_(Oe),{wanted:tt,fault:ct}=(0,b.n)(u,e,Ke.value,"link");return tt||ct&&e.edition.version.policy.reporting==="lenient"?void 0:d(Ke,"link").page},re=o.deprecated?.successor&&d(_(o.deprecated.successor),"link"),Y=R(o.hero?.image?.src),[ke,ce]=[P(o.cover),P(o.featuredImage)],me=ce??ke;return{cover:ke?.url,featuredImage:ce?.url,shareImageSize:me&&s(me),successor:re?.url&&!re.fault?{title:re.page?.title??re.url,url:re.url}:void 0,related:[...new Set(o.related.flatMap(Oe=>X(Oe)??[]))].filter(Oe=>Oe!==e.page),previous:S(o.previous),next:S(o.next),heroActions:(o.hero?.actions??[]).map(({link:Oe})=>Be(d(Oe,"link"))),heroImage:Y?{src:Y,dark:R(o.hero?.image?.dark)}:void 0,features:o.features.map(({link:Oe})=>Oe?Be(d(Oe,"link")):""),featureImages:o.features.map(({image:Oe})=>R(Oe)??"")}}function mr(t){const n=(t?.children.length?t.children:t?.parent?.children.filter(o=>o!==t)??[]).map(o=>{const s=o.description??(o.page?(0,M.zU)(o.page):"");return`<div class="zp-card">${`<p class="zp-card__title"><a href="${(0,Ae.ZD)((0,Ge.Fh)(o))}">${(0,Ae.ZD)(o.title)}</a></p>`}${s&&`<p>${(0,Ae.ZD)(s)}</p>`}</div>`});return n.length>0?`<div class="zp-cards">${n.join("")}</div>
`:""}var dr=r(24150);const pn=["primary","footer"];function pr(t,e){const{loaded:n,locales:o}=t.site,s=(_,P)=>_.map((R,S)=>{const X=n.placeOf(...P,S,"url"),re=R.url===""?{url:"",page:void 0}:t.check((0,ge.N)(e),R.url,"link",X),{url:Y,page:ke}=hr(t.site,e,R,re);return{...R,url:Y,page:ke,children:s(R.children,[...P,S,"children"])}}),a=Object.entries(n.config.menus);if(!n.definesMenus)return{primary:{name:"Primary Menu",items:[vr(e)]}};const u=new Set(o.filter(_=>_!==e.locale).flatMap(_=>pn.map(P=>hn(P,_)))),d=Object.fromEntries(a.filter(([_])=>!u.has(_)).map(([_,{name:P,items:R}])=>[_,{name:P,items:s(R,["menus",_,"items"])}]));for(const _ of pn){const P=d[hn(_,e.locale)];P&&(d[_]=P)}return d}function hr(t,{version:e},n,o){const{page:s,url:a}=o;if(e.isCurrent||!s?.edition.version.isCurrent||n.title.includes(t.current.label))return o;const u=(0,M.MA)(e,s.edition).byKey.get(s.key);return u&&(u.content!==void 0||u.type===s.type)?{page:u,url:u.url+a.slice((0,w.iM)(a).path.length)}:o}function hn(t,{code:e}){return`${t}-${e.toLowerCase()}`}function vr(t){const e=(0,M.lt)(t);return{title:t.translate("title.home"),url:e.url,page:e,target:"_self",type:"custom",meta:{},children:[]}}function kr(t,e){const{namedFolder:n,files:o}=e.version;return Object.entries(t.loaded.config.collections).map(([s,{title:a,description:u,items:d}])=>{const _=d.flatMap((P,R)=>{const S=(0,c.uJ)(n,P.normalize()),X=(0,dr.TC)(t,{edition:e,folder:n},S,!1)?.page;if(!X&&e===(0,M.C8)(t.current)){const re=o.publication.omissions.get(S)?.reason??"it is not a page",Y=`"${P}" is left out of this collection, because ${re}. Publish it, or remove it here.`;t.report((0,p.$e)("collection-item",Y,t.loaded.placeOf("collections",s,"items",R)))}return X??[]});return{id:s,title:a,description:u,pages:_,positions:new Map(_.map((P,R)=>[P,R]))}})}var Wt=r(86295);function gr(t,e,n){const o=new Map,s=[],a=u=>{const d=u.entries.flatMap(ke=>{if(!(0,Ue.lQ)(ke))return(0,Ge.RM)({title:ke.title,page:ke});const ce=a(ke);return ke.isTranslation?[]:ce}),{title:_,description:P}=u,R=(0,c.uJ)(u.path,"index"),S=(0,Re.Du)(t,u.path),re=!u.index&&!e.byKey.has(R)?(0,Wt.MA)(t,e,{type:"folder",key:R,route:S,title:_,description:P}):void 0,Y=u.index??re??_r(t,e,u);return Y&&o.set(u,Y),Y&&(re||R===M.Qo&&Mr(t,Y))&&s.push(...(0,Wt.fi)(t,Y,d)),(0,Ge.RM)({title:_,description:P,page:Y},d)};return a(n),{indexes:o,lists:s}}function _r(t,e,{path:n}){const o=(0,Et.F)(t,e,(0,Re.Du)(t,n));if(!(!o||o.content?.meta.discoverability==="delist"))return e.folderPages.set(n,o),o}function Mr(t,e){return e.type==="front_page"&&!e.content&&t.loaded.config.front_page.type!=="html"}function br(t,e){const n=new Map,o=(s,a)=>{const u=s.index===void 0||s.link!==void 0?void 0:(0,Re.cL)(t,e,s.index);if(u){const d=s.titles?.[e.locale.code]??s.title??"";(0,Et.H)(t,e,u,{type:"folder",key:`/${a}`,title:d,description:s.description});const _=t.table.get(u.outputPath);_?.kind==="page"&&n.set(s,_.page)}s.items?.forEach((d,_)=>o(d,`${a}.${_}`))};for(const[s,{entries:a}]of e.version.writtenSidebars.get(e.locale)?.configured??[])a.forEach((u,d)=>o(u,`${s}#${d}`));return n}var xr=r(90761),kt=r(8483),Dt=r(51029);class yr{sources;folders=new Map;constructor(e){this.sources=e;const n=o=>{for(const s of o.entries)(0,Ue.lQ)(s)&&n(s);this.folders.set(o.path,o)};n(e.root)}inFolder(e){const{edition:n,root:o,indexes:s}=this.sources,a=n.version.writtenSidebars.get(n.locale)?.summaries.get(e.path);if(a)return this.written(a);const u=e.entries.flatMap(_=>(0,Ue.lQ)(_)?this.ofFolder(_):Yt(_)),d=e===o||e.isBook?s.get(e):void 0;return d?[...Yt(d),...u]:u}written(e){return e.entries.flatMap(n=>this.ofEntry(n,e))}unlistedReference(e){const{folders:n=[],pages:o=[]}=this.sources.edition.version.reference??{};if(n.length===0)return[];const s=new Set(o),u=e.flatMap(d=>(0,Ge.Bq)(d)).flatMap(({page:d})=>d?.content?.input??[]).filter(d=>s.has(d)).map(({path:d})=>d);return n.flatMap(d=>{const _=this.folders.get(d),P=u.some(R=>(0,c.RY)(d,R)!==void 0);return _&&d!==""&&!P?this.ofFolder(_):[]})}referenceBelow(e){const n=this.sources.edition.version.reference?.folders.find(s=>e?.key===`${s}/index`),o=n===void 0?void 0:this.folders.get(n);return o?this.inFolder(o):[]}ofFolder(e){if(e.isTranslation)return[];const{title:n}=e,o=this.sources.indexes.get(e);if(e.isBook)return o?[(0,Ge.RM)({title:n,url:o.url})]:[];const s=this.inFolder(e),a=o?.content?.meta.inNavigation===!1?void 0:o;return s.length>0||a?.content||a?.type==="post_index"?[(0,Ge.RM)({title:n,page:a},s)]:[]}ofEntry(e,n){const{edition:o,indexes:s,indexPages:a}=this.sources,u=e.folder===void 0?void 0:this.folderOf(e,n),d=[...(e.items??[]).flatMap(me=>this.ofEntry(me,n)),...u?this.inFolder(u):[]],_=e.titles?.[o.locale.code],{description:P,badge:R,number:S}=e,X={description:P,badge:R,number:S,isExpanded:e.collapsed===!1},re=e.link===void 0?void 0:this.linkOf(e.link,e,n);if(re){const{page:me}=re,Oe=n.locale===o.locale||!me?.content||me.isFallback?e.title:void 0,Ke=_??(Oe||(me?(0,Ge.K1)(me):e.link??""));return[(0,Ge.RM)({...X,...re.url===void 0?{page:me}:{url:re.url},title:Ke,isByAddress:/^\/(?!.*\.mdx?$)/.test(e.link??"")},d.length>0||re.url!==void 0?d:this.referenceBelow(me))]}const Y=_??e.title,ke=u&&u.path!==""&&!u.isBook?s.get(u):void 0,ce=a.get(e)??ke;return Y?d.length>0||ce?.content?[(0,Ge.RM)({...X,title:Y,page:ce},d)]:[]:ke?.content?[...Yt(ke),...d]:d}linkOf(e,n,o){const{checker:s,edition:a}=this.sources,{page:u,url:d,fault:_,isUnpublished:P,suggestion:R}=s.use((0,b.n)(s.site,{edition:a,folder:o.folder},e,"link"));if(u||!_)return u&&(_||d===u.url)?{page:u}:{page:u,url:d};P||this.reportEntry(`"${e}" names no page, so it is left out.${(0,xr.a)(R)}`,n,o)}folderOf(e,n){const{edition:o,checker:s}=this.sources,a=e.folder?.normalize()??"",u=(0,c.uJ)(n.folder,a),d=[(0,kt.MZ)(o.version.mounts,u),(0,c.uJ)(a)],[_]=d.flatMap(P=>P===void 0?[]:this.folders.get((0,Dt.D)(P,s.site.locales).path)??[]);return!_&&o.version.tree.kind(u)!=="folder"&&this.reportEntry(`"${a}" names no folder, so it is left out.`,e,n),_}reportEntry(e,{place:n},o){const{edition:s}=this.sources;o.locale===s.locale&&s.version.report((0,p.$e)("navigation-entry",`The navigation entry ${e}`,n))}}function Yt(t){if(t.content?.meta.inNavigation===!1)return[];const e=t.type==="front_page"&&!t.content;return[(0,Ge.RM)({title:e?t.edition.translate("title.home"):(0,Ge.K1)(t),page:t})]}const Or=150,Lr=2e3,vn={medium:{window:50,budget:void 0},large:{window:20,budget:40}};function Er(t,e,n){const{edition:o,root:s,indexes:a,indexPages:u}=e,d=new yr(e),_=o.version.writtenSidebars.get(o.locale)?.configured??new Map,P=[],R=new Set(u.values()),S=(ke,ce=!1)=>{for(const{page:Ke,children:tt}of(0,Ge.Bq)(ke))Ke&&R.delete(Ke)&&!Ke.content&&!n.has(Ke)&&P.push(...(0,Wt.fi)(t,Ke,tt));const{lists:me,...Oe}=wr(t,e,ke,n);return P.push(...me),{root:ke,isBook:ce,...Oe}},X=new Map;for(const[ke,ce]of d.folders){const{title:me,description:Oe}=ce;if(!ce.isBook&&!ce.isTranslation)continue;const Ke=(0,Ge.RM)({title:me,description:Oe,page:a.get(ce)},d.inFolder(ce));ce.isBook?X.set(ke,S(Ke,!0)):X.set(ke,{...S((0,Ge.RM)({title:t.title},[Ke])),isTranslation:!0})}for(const[ke,ce]of _)ke!==""&&X.set(ke,S((0,Ge.RM)({title:t.title},d.written(ce))));const re=_.get(""),Y=re?d.written(re):d.inFolder(s);return Y.push(...d.unlistedReference([...Y,...[...X.values()].map(ke=>ke.root)])),{main:S((0,Ge.RM)({title:t.title,page:(0,M.lt)(o)},Y)),others:X,lists:P}}function wr(t,{edition:e},n,o){const s=(0,Ge.Bq)(n);if(s.length<=Or)return{lists:[]};const{window:a,budget:u}=s.length>Lr?vn.large:vn.medium,d=new Map,_=[];for(const P of s.filter(({children:R})=>R.length>a)){if(P.page&&o.get(P.page)?.entries){d.set(P,P.page);continue}const R=P.page?.route.startsWith(`${e.prefix}/`)?P.page.route.slice(e.prefix.length):void 0,S=`/${R?.endsWith("/")?(0,c.uJ)(R,"contents"):(0,c.uJ)("contents",(0,Ot.tF)(P.title))}/`,X=(0,Wt.vT)(t,e,{type:"folder",route:S,title:`${e.translate("title.contents")}: ${P.title}`});d.set(P,X),_.push(...(0,Wt.fi)(t,X,P.children))}return{window:a,budget:u,fullLists:d,lists:_}}var Zt=r(21928);function Tr(t,{main:e,others:n},o){const s=Pr(t,e,n,o.indexPages);for(const{posts:u,navigation:d}of o.blogs)u.forEach((_,P)=>{s.has(_)&&Qt(_)||s.set(_,{...s.get(_),navigation:d,previous:u[P-1],next:u[P+1]})});const a=new Map([e,...n.values()].flatMap(u=>[...u.fullLists?.values()??[]].map(d=>[d,u])));return new Map(t.pages.map(u=>{const d=o.lists.get(u)?.paging?.pages[0]??u,_=s.get(d),R=_!==void 0&&_.navigation!==e?void 0:$r(n,d),S=(_&&Qt(u)?void 0:o.blogOf.get(u)?.navigation)??(R?.isBook?R:void 0)??_?.navigation??R??a.get(d)??e;return[u,u===d?{..._,navigation:S}:{navigation:S,node:_?.node}]}))}function Qt({content:t,edition:{version:e}}){const n=t?.blogFolder;return n!==void 0&&e.policy.detectedPosts==="in-the-sidebar"&&!Object.hasOwn(e.config.blogs,n)}function Pr(t,e,n,o){const s=new Map,a=new Map;for(const[u,d]of[...n,["",e]])for(const[_,P]of Fr(t,d,o)){const R=u!==""&&kn(_).some(re=>(0,c.RY)(u,re)!==void 0)?u.length:0,S=u===""&&t.version.policy.sharedPage==="main-sidebar"?.75:0,X=R+S+(P.node?.isByAddress?0:.5);X<=(a.get(_)??-1)||(a.set(_,X),s.set(_,P))}return s}function Fr(t,e,n){const o=new Map,{nextPage:s}=t.version.policy,a=(0,Ge.Bq)(e.root).slice(1).filter(P=>s==="any-entry"||!P.isByAddress);for(const P of a)P.page?.edition===t&&!o.has(P.page)&&o.set(P.page,P);const u=new Map;let d,_=[];for(const[P,R]of o){const X=P.content!==void 0&&!(0,Zt.N)(t.version,P.content)&&(P.type!=="post"||Qt(P))||n.has(P),re=X||P.type==="folder",Y={navigation:e,node:R,previous:re?d:void 0};if(u.set(P,Y),X){for(const ke of _)ke.next=P;_=[],d=P}re&&_.push(Y)}return u}function $r(t,e){if(t.size===0)return;const n=kn(e).flatMap(s=>[s,...(0,c.Zv)(s)]),[o]=n.filter(s=>t.has(s)).sort((s,a)=>a.length-s.length);return o===void 0?void 0:t.get(o)}function kn({key:t,route:e,edition:n}){return[t,(0,c.uJ)(e.startsWith(`${n.prefix}/`)?e.slice(n.prefix.length):e)]}function Xt({version:t,locale:e}){const n=t.writtenSidebars.get(e)?.configured;return n!==void 0&&n.size>0&&!n.has("")}function gn(t,e){return Xt(t)?[...e.slice(1),...e.slice(0,1)]:e}function Dr(t,[e,...n],o,s){if(Xt(t)||s.get((0,M.lt)(t))?.node)return;const a=o.flatMap(({page:d})=>(d&&s.get(d)?.navigation)??[]),[u]=a;return u&&e&&!u.isBook&&n.includes(u)&&a.includes(e)?u:void 0}function _n(t,e){for(let n=1;;n++){const o=n===1?"/print":`/print-${n}`,s=(0,Re.TG)(t,e.prefix+o),a=s.route.slice(1);if(![`${a}.html`,`${a}/index.html`].some(d=>t.table.get(d)||t.redirectPaths.has(d)))return t.table.claim(s.outputPath,{kind:"reserved"}),{...s,type:"print",edition:e,key:o,title:t.title}}}function Rr(t,e,n){const{edition:o}=e,[s=[],...a]=Mn(Cr(o,n),f.b1.printBytes);return[{page:e,entries:s},...a.map(u=>({page:_n(t,o),entries:u}))]}function Cr(t,{navigations:e,books:n,blogs:o}){const s=(0,M.lt)(t),a=new Set(t.pages.filter(Y=>(0,M.yy)(Y)&&Y.type!=="post"&&Ar(Y))),u=Y=>Y&&a.delete(Y)?Y:void 0,d=new Set(o.map(({index:Y})=>Y)),_=new Map(n.map(Y=>[Y.page?.url,Y])),P=Y=>{const ke=Y.url===void 0?void 0:_.get(Y.url);ke&&_.delete(Y.url);const{title:ce,number:me,page:Oe,children:Ke}=ke??Y,tt=Oe&&d.has(Oe)?void 0:u(Oe),ct=Ke.flatMap(P);return tt||ct.length>0?[{title:ce,number:me,page:tt,children:ct}]:[]},R=Y=>({title:(0,Ge.K1)(Y),page:Y,children:[]}),S=gn(t,e).flatMap(({root:Y,isBook:ke})=>ke?P(Y):Y.children.flatMap(P)),X=u(s)?[R(s)]:[],re=o.map(({index:Y,posts:ke})=>({title:Y.title,page:u(Y),children:ke.filter(M.yy).map(R)})).filter(({page:Y,children:ke})=>Y||ke.length>0);return[...X,...S,...[...a].map(R),...re]}function Ar({type:t,content:e}){return t!=="front_page"||(e?.document.summary.wordCount??0)>0}function Mn(t,e){const n=[];let o=1/0;for(const s of t.flatMap(a=>Ir(a,e))){const a=qt(s);o+a>e&&(n.push([]),o=0),n.at(-1)?.push(s),o+=a}return n}function Ir(t,e){if(t.children.length===0||qt(t)<=e)return[t];const n={...t,children:[]};return Mn([n,...t.children],e).map(o=>({...t,page:o.includes(n)?t.page:void 0,children:o.filter(s=>s!==n)})).filter(({page:o,children:s})=>o||s.length>0)}function qt({page:t,children:e}){return e.reduce((n,o)=>n+qt(o),t?.content?.document.htmlBytes()??0)}var Sr=r(11272),bn=r(98895);function jr(t){const e=(0,M.HY)(t).flatMap(o=>[...o.pages.flatMap(s=>s.content?Br(t,s,s.content):[]),...o.version.forwards.filter(({locale:s})=>s===o.locale).flatMap(s=>Ur(t,o,s))]),n=({to:o})=>typeof o!="string"&&o.isFallback===!0;return[...e.filter(n),...Wr(t),...e.filter(o=>!n(o))]}function en(t){return t.includes("*")}function Wr(t){const{loaded:e}=t,n=(0,M.C8)(t.current);return Object.entries(e.config.redirects).flatMap(([o,s])=>{const a=n.version.policy.reporting==="lenient"?d=>t.report({...d,severity:"notice"}):t.report,u={to:s,edition:n,folder:n.version.sourceFolder,place:e.placeOf("redirects",o),report:a};return en(o)?[]:nn(t,o,Ht(t,o),u)})}function Br(t,e,n){return e.isFallback?tn(t,e.edition,n,e,()=>{}):tn(t,e.edition,n,e)}function tn(t,e,{meta:n,file:o,key:s},a,u=e.version.report){const{prefix:d,version:_}=e,P=re=>re&&(`${_.prefix}${re}`.startsWith(`${d}/`)?_.prefix:d)+re,R=_.policy.reporting==="strict",S=re=>u({...re,severity:R?"warning":"notice"}),X=(re,Y=!1)=>({to:a,edition:e,folder:(0,c.gN)(o),place:{file:o,line:re},report:R&&!Y?u:S});return[...n.redirectFrom.flatMap(({value:re,line:Y,isAlias:ke})=>nn(t,re,P(Ht(t,re)),X(Y,ke))),...n.slugHistory.flatMap(({value:re,line:Y})=>nn(t,re,P((0,Ot.W4)(re,(0,Re.Du)(t,(0,c.gN)(s)))),X(Y)))]}function Ur(t,e,n){const{value:o="",line:s}=n.meta.redirectTo??{},a=_=>e.version.report({..._,severity:"notice"}),u={to:o,edition:e,folder:(0,c.gN)(n.file),place:{file:n.file,line:s},report:a};return[...(0,Re.kg)(t,e,n).map(({url:_,outputPath:P})=>({...u,from:_,outputPath:P})),...tn(t,e,n,o)]}function nn(t,e,n,o){if(n!==void 0&&!en(n))return[{...o,from:t.urls.file(n.slice(1)),outputPath:xn(t,n)}];const{report:s,place:a}=o;return s(n===void 0?(0,p.$e)("redirect-path",`"${e}" is not a path in the site, so it cannot redirect. Write it as /old/page.`,a):(0,p.lm)("redirect-host-rule",`"${e}" has a "*", so no page is written for it. Put it in the config's "redirects" to make it a host's rule.`,a)),[]}function Ht(t,e){const n=(0,w.t4)(e).normalize(),o=(0,c.uJ)(n);if((0,w.tb)(e)||/[?#\\\p{Cc}]/u.test(n)||(0,c.hs)(o))return;const s=t.current.policy.addresses==="generators"?"":(0,c.uJ)((0,w.t4)(t.urls.base)),a=(0,c.RY)(s,o)||o;return(0,c.sl)(a)?(0,Ot.aJ)(a.replace(c.MI,""),!1):a!==""&&n.endsWith("/")?`/${a}/`:`/${a}`}function xn(t,e){return/\.html?$/.test(e)?e.slice(1):t.urls.outputPath(e)}function zr(t,e,n,o){const s=new Map(n.map(u=>[u.outputPath,u])),a=n.filter(u=>Kr(t,u,s));for(const u of a)typeof u.to!="string"&&yn(t,u,{url:u.to.url,page:u.to});for(const{address:u,page:d}of o)s.has(u.outputPath)||Vr(t,u.outputPath)||On(t,u.outputPath,{from:u.url,to:d.url,page:d,edition:d.edition,place:{file:d.content?.file}});Nr(t,e,a.filter(({to:u})=>typeof u=="string"))}function Vr({table:t},e){const n=t.get(e.replace(/\.html$/,"/index.html"));return n?.kind==="page"&&n.page.content!==void 0}function Nr(t,e,n){const o=new Map(n.map(a=>[a.outputPath,a])),s=a=>{const u=Ht(t,(0,w.iM)(String(a.to)).path);return u===void 0?void 0:o.get(xn(t,u))};for(const a of o.values()){const u=new Set;let d=a;for(;d&&!u.has(d);d=s(d))u.add(d);if(d){const _=[...u,d].map(P=>rn(t,P)).join(" \u2192 ");a.report((0,p.z3)("redirect-loop",`These redirects never reach a page: ${_}. Point one of them at a page.`,a.place))}for(const _ of[...u].reverse()){const{outputPath:P,to:R,edition:S,folder:X,place:re}=_;o.delete(P),!d&&yn(t,_,e.check({edition:S,folder:X},String(R),"link",re))}}}function yn(t,e,{url:n,page:o}){const{from:s,outputPath:a,edition:u,place:d}=e;if(On(t,a,{from:s,to:n,page:o,edition:u,place:d})||!s.endsWith(".html"))return;const _=`${rn(t,e)} does not redirect, because a file there would make some hosts loop on the way to the folder of the same name. Hosts send the address without ".html" there by themselves. To keep this one too, rename the folder.`;e.report((0,p.lm)("redirect-not-written",_,d))}function On(t,e,n){const o=(0,w.iM)(n.to).path.replace(/index\.html$/,"")===t.urls.file(e.replace(/\.html$/,"/"));return o||t.table.claim(e,{kind:"redirect",redirect:n}),!o}function Kr(t,e,n){const{outputPath:o,to:s,place:a,report:u}=e,d=t.table.get(o),_=rn(t,e),P=n.get(o);if(d&&!(d.kind==="page"&&d.page===s)){const R=(0,bn.v)(d),S=R===void 0?"a generated page":t.displayPath(R);u((0,p.z3)("redirect-over-page",`${_} cannot redirect, because ${S} is published there. Remove one of them.`,a))}else if(P&&P.to!==s){const R=t.displayPath(P.place.file??"");u((0,p.Cv)([_],(0,p.$e)("redirect-repeated",`${R} also redirects ${_}, so this is ignored. Remove one of them.`,a)))}return!d&&P===e}function rn(t,{from:e}){return(0,w.t4)(e.slice(t.urls.base.length))}function Hr(t){const{site:e}=t,n=s=>e.urls.file(Ht(e,s)?.slice(1)??"").replaceAll("%2A","*").replaceAll("%3A",":"),o=(s,a)=>{const u=s.replace(/\*$/,":splat");return u.includes(":splat")?(0,w.tb)(u)?u:n(u):t.check((0,ge.N)((0,M.C8)(e.current)),s,"link",a).url};return Object.entries(e.loaded.config.redirects).filter(([s])=>en(s)).map(([s,a])=>{const u=e.loaded.placeOf("redirects",s),d={from:n(s),to:o(a,u)},_=(0,Sr.Gr)(d,e.urls.origin)?`"${s}" also matches its own target, so it is left out. List each address instead.`:`"${s}" has a "*", so it is only a rule in _redirects, which Netlify and Cloudflare Pages read and GitHub Pages does not. There, list each address.`;return e.report((0,p.lm)("redirect-host-rule",_,u)),d})}function Jr(t,e,n,o){const{version:s}=e,a=(_,...P)=>P.flatMap(R=>R===void 0?[]:{address:(0,Re.TG)(t,R),page:_}),u=e.pages.flatMap(_=>_.content&&_.type!=="not_found"?{page:_,content:_.content}:[]);return[...u.flatMap(({page:_,content:P})=>(0,Re.kg)(t,e,P).map(R=>({address:R,page:_}))),...Xr(t,e,n,o),...e===(0,M.C8)(s)?a((0,M.lt)(e),s.isCurrent?"/":void 0,`${s.prefix}/`):a((0,M.lt)(e),s.isCurrent?`${e.prefix.slice(s.prefix.length)}/`:void 0),...a((0,M.lt)(e),...Gr(e)),...u.flatMap(({page:_,content:P})=>a(_,...Zr(t,_,P))),...e.pages.flatMap(_=>_.type==="folder"?a(_,Qr(t,_)):[]),...Yr(t,e)].filter(({address:_,page:P})=>_.outputPath!==P.outputPath)}function Gr({version:t,pages:e}){if(t.path==="")return[];const n=`/${t.path}/`,o=e.flatMap(({route:s})=>s.includes(n)?s.slice(0,s.indexOf(n)+n.length):[]);return[...new Set(o)]}function Yr(t,e){const{version:n,locale:o,prefix:s}=e;return o===t.locales[0]?[]:[...(0,Tt.D)(t,[...n.contents.values()])].flatMap(a=>{const u=n.pageOf.get(a);if(!u)return[];const d=(0,Re.TG)(t,s+u.route.slice(u.edition.prefix.length));return{address:(t.loaded.setsRoutes?void 0:(0,Re.kg)(t,e,a)[0])??d,page:u}})}function Zr(t,e,n){const{version:o}=e.edition,s=e.type==="front_page"&&t.loaded.config.front_page.type==="markdown";if(n.meta.path||n.file===o.readme||s)return[];const a=o.ref===void 0&&o.source===void 0&&!e.isFallback?(0,c.RY)(o.namedFolder,n.file):void 0;return/\.(?:md|markdown)$/i.test(n.file)?[o.policy.addresses==="ours"?void 0:(0,Re.Lt)(t,e.edition,n),a&&(0,Ot.vU)(a)]:[]}function Qr(t,{edition:e,key:n}){const{version:o}=e;if(o.policy.addresses==="ours"||o.ref!==void 0||o.source!==void 0||e!==(0,M.C8)(o)||n.startsWith("/"))return;const[s]=(0,kt.Tl)(o.mounts,(0,c.gN)(n)).flatMap(a=>o.tree.kind(a)==="folder"?(0,c.RY)(o.namedFolder,a)??[]:[]);return s===void 0?void 0:(0,Re.Du)(t,s)}function Xr(t,e,{terms:n,indexes:o},s){const a=({type:u,name:d})=>u==="blog"||u==="archive"?s.find(({folder:_})=>_===d)?.[u==="blog"?"index":u]:u==="tag"||u==="category"||u==="author"?n[u].get((0,He.I)(d))?.page:u==="feed"?void 0:o[u];return Ln(t,e).flatMap(({from:u,to:d})=>{const _=a(d),P=(0,Re.cL)(t,e,u);return _&&P?{address:P,page:_}:[]})}function qr(t,e){return(t.urls.origin===void 0?[]:Ln(t,e).filter(({to:o})=>o.type==="feed")).flatMap(({from:o})=>{const s=(0,Re.cL)(t,e,o)?.route,a=s&&/\.(?:xml|json)$/.test(s)?t.table.claim(s.slice(1),{kind:"reserved"}):void 0;return a===void 0?[]:[[a,e]]})}function Ln(t,e){const{conventions:n}=e.version;if(!n.movedListings)return[];const o=e.pages.flatMap(({content:s})=>s?(0,dt.TM)(t,s):[]);return n.movedListings(o,(0,dt.eX)(t,e.locale))}async function eo(t,e){const n=(0,M.HY)(t),o=new Te(t);for(const me of n)q(t,me);for(const me of n)ie(t,me);for(const me of e.always)t.table.claim(me,{kind:"reserved"});const s=new Map(t.versions.flatMap(me=>(0,qe.mA)(t,me))),a=new Map(t.versions.map(me=>[me,(0,qe.Co)(t,me)]));for(const me of t.versions)(0,qe.Nl)(t,me);for(const me of e.unlessCopied)t.table.claim(me,{kind:"reserved"});const u=jr(t);for(const{outputPath:me}of u)t.redirectPaths.add(me);const d=n.map(me=>to(t,o,me)),_=t.loaded.config.site.print?n.map(me=>_n(t,me)):[];zr(t,o,u,d.flatMap(({moved:me})=>me));const P=new Map(t.current.editions.flatMap(me=>qr(t,me))),R=new Map;for(const me of d)R.set(me.edition,await no(t,me));const S=new Map([...R].map(([me,{frame:Oe}])=>[me,Oe])),X=new Map(_.map(me=>[me.edition,Rr(t,me,(0,M.Dm)({frames:S},me.edition))])),re=Jt([...R.values()].map(me=>me.positions)),Y=await At(o,n.flatMap(({pages:me})=>me),re);it({current:t.current,links:Y,positions:re});const ke=Hr(o),ce=[...o.wantedCopies.values()].filter(me=>(0,qe.xo)(t,me));for(const[me,Oe]of a){const Ke=ce.filter(tt=>tt.version===me&&(0,ye.NS)(me.tree.head(tt.file)));(0,qe.Eu)(me,Oe,Ke.map(({file:tt})=>tt))}return t.table.reportClashes(t.report),t.table.freeze(),Object.freeze({...t,frames:S,positions:re,lists:Jt([...R.values()].map(({lists:me})=>me)),terms:Jt(d.map(({terms:me})=>me)),series:new Map(n.flatMap(Ye)),blogOf:Jt(d.map(({blogOf:me})=>me)),links:Y,markdownCopies:s,printParts:X,hostRules:ke,movedFeeds:P,soughtFiles:o.soughtFiles})}function to(t,e,n){const o=(0,He.f)(t,e,n),{blogs:s,blogOf:a,lists:u}=(0,be.D)(t,n,Object.values(o.indexes).filter(Boolean)),d=br(t,n),_=(0,Ue.sR)(n,s),{indexes:P,lists:R}=gr(t,n,_),S=new Map([...o.lists,...u,...R]),X=Jr(t,n,o,s);return{checker:e,edition:n,root:_,indexes:P,indexPages:d,blogs:s,blogOf:a,terms:o.ofPages,lists:S,moved:X}}async function no(t,e){const{checker:n,edition:o,blogs:s,blogOf:a}=e,u=Er(t,e,e.lists),d=new Map([...e.lists,...u.lists]),_=Tr(o,u,{lists:d,blogs:s,blogOf:a,indexPages:new Set(e.indexPages.values())}),P=pr(n,o),R=[u.main,...u.others.values()],S=Dr(o,R,P.primary?.items??[],_);return S&&_.set((0,M.lt)(o),{navigation:S}),{frame:{navigations:S?[S,...R.filter(re=>re!==S)]:R,books:R.filter(({isBook:re})=>re).map(({root:re})=>re),blogs:s,menus:P,collections:kr(t,o),branding:await Ee(n,o)},lists:d,positions:_}}function Jt(t){return t.length===1&&t[0]?t[0]:new Map(t.flatMap(e=>[...e]))}var It=r(56530),En=r(29166),wn=r(99751);async function ro(t){const{workspace:e,version:n,loaded:o,isWhole:s}=t,{config:a}=o,u=a.folders.find(({type:S})=>S==="docs")??a.folders.find(({source:S,type:X})=>S===""&&X==="pages"),d=S=>(0,c.uJ)(e.sourceFolder,S),_={folder:d(n.source??u?.source??""),path:u?.path??"",hasPages:!0,copiesFiles:e.publicFolder===e.sourceFolder&&!e.isWholeRepository,isDocs:!0,rules:u&&await(0,It.kK)(u)},P=[_],R=(S,...X)=>{Pn(t,S.folder,X)&&P.push(S)};Pn(t,_.folder,n.source===void 0?["folders"]:["versions"])||(_.folder=Tn);for(const[S,X]of oo(n,a))R({..._,folder:d(X),path:(0,c.uJ)(S,_.path)},"locales",S,"source");if(!s)return P;e.publicFolder!==e.sourceFolder&&P.push(so(e));for(const[S,X]of a.folders.entries()){if(X===u)continue;const{source:re,path:Y,type:ke}=X,ce=await(0,It.kK)(X);R({folder:d(re),path:Y,hasPages:ke!=="files",copiesFiles:!0,isDocs:!1,rules:ce},"folders",S,"source")}return P}const Tn="\0";function oo(t,{locales:e}){return t.source!==void 0?Object.entries(t.translations??{}):e.flatMap(({code:n,source:o})=>o===void 0?[]:[[n,o]])}function so({publicFolder:t,publicOutside:e}){const n=e===void 0?void 0:new En.C(e);return{folder:t,path:"",hasPages:!1,copiesFiles:!0,isDocs:!1,ownTree:n}}function Pn({workspace:t,tree:e,loaded:n,report:o},s,a){if(s===t.sourceFolder)return!0;const u=n.placeOf(...a);if(s===""||(0,c.hs)(s)||!(0,wn.S)(e,s)){const d=`"${s||"."}" is the repository's root, lies outside it or is hidden from git, so it is not published. Name a folder inside the repository.`;return n.isImported(...a)?o((0,p.$e)("config-ignored",d,u)):o((0,p.z3)("config-file",d,u)),!1}return e.kind(s)==="folder"||(0,ye.L_)(e,s)?!0:(n.isImported(...a)||o((0,p.z3)("config-file",`There is no folder "${s}" in the repository. Create it, or correct the path.`,u)),!1)}var Fn=r(29922);function $n(t,{file:e,...n}){const o=()=>{const s=t.size(e);if(s<=f.b1.pageBytes)return{bytes:t.read(e)};const a=`This page is ${(0,f.z3)(s)}, and the limit is ${(0,f.z3)(f.b1.pageBytes)}. Split it, or add it to "exclude".`;throw new p.uo((0,p.z3)("page-too-large",a,{file:e}))};return{...n,id:e,sourceFile:e,copyPath:(0,c.sl)(n.path)?n.path:void 0,read:o}}const ao=[fo,mo,vo,po];async function io(t,e,n){if(![t.loaded.config,e.config].some(({reference:a,inventories:u})=>a.length+u.length>0)&&!e.conventions.namesApiDescriptions)return e;const{openReference:s}=await r.e(2357).then(r.bind(r,12357));return{...e,reference:await s(t,e,n.cached)}}async function uo(t,e){const n=new Map;for(const d of ao)for(const _ of await d(t,e))n.has(_.id)||n.set(_.id,_);const{tree:o,files:s,report:a}=e,u=Dn(t,e);return{tree:o,inputs:[...n.values()],options:u,publication:s.publication,report:a}}function co(t,e,n){const o=n.filter(({head:P})=>!P.frontMatter.isUnreadable),s={...t.loaded.config.variables,...e.config.variables},{components:a}=Dn(t,e),u=P=>go(P,s,a),d={...e.conventions.facts?.(lo(e,o)),variables:()=>s,data:()=>e.data,components:()=>e.components.templates,page:()=>Object.fromEntries(o.map(P=>[P.file,u(P)])),pages:()=>o.filter(ko).map(P=>({...u(P),isDefaultLanguage:P.locale===t.locales[0]}))},{reference:_}=e;return new mt.At(P=>Object.hasOwn(d,P)?d[P]?.():void 0,_&&(P=>_.answer(JSON.parse(P))))}function lo({files:{publication:t,publicFiles:e}},n){return{pages:n.map(o=>({...o,frontMatter:o.head.frontMatter.values})),copies(){const o=t.belongsToWithheldPage(n.map(({file:s})=>s));return e.map(({file:s})=>s).filter(s=>!o(s))},quotable:o=>t.quotable(o)}}function fo(t,{tree:e,files:n,readme:o}){if(o===void 0)return[];const s=(0,c.Vb)(o);return[$n(e,n.pages.get(o)??{file:o,path:s,pathInFolder:s,isDocs:!0})]}function mo(t,{tree:e,files:n}){return[...n.pages.values()].map(o=>$n(e,o))}function po(t,e){const n=[...ho(e),...e.reference?.pages??[]],o=n.filter(a=>e.files.publication.admitsGenerated({...a,file:a.id})),s=n.find((a,u)=>a!==o[u]);if(s){const a=`"exclude" matches ${n.length-o.length} of the reference's pages, first this one, so they are left out. Other pages may still list their symbols. To hide a symbol everywhere, mark it as private in its source.`;e.report((0,p.Cv)([],(0,p.lm)("file-left-out",a,{file:s.id})))}return o}function ho({conventions:t,sourceFolder:e}){return(t.generatedPages?.()??[]).flatMap(({path:n,sourceFile:o,text:s})=>{const[a,u]=[(0,c.uJ)(e,n),{path:n,pathInFolder:n,isDocs:!0}];return(0,c.hs)(n)||t.withholds?.({...u,file:a})!==void 0?[]:{...u,id:a,sourceFile:o,copyPath:n,isGenerated:!0,read:()=>({bytes:Buffer.from(s)})}})}async function vo(t,e){return e.files.notebooks.length===0?[]:(await Promise.all([r.e(8248),r.e(7506),r.e(4047),r.e(6687)]).then(r.bind(r,96687))).notebooksOf(t,e)}function Dn(t,e){const{config:n}=t.loaded,{syntax:o,sourceFolder:s}=e,a=Object.entries(n.components).filter(([,u])=>u==="hidden");return{html:n.markdown.html,sourceFolder:s,dialect:o,components:{...n.components,...e.config.components,...Object.fromEntries(a)},linkSchemes:["id",...Object.keys(n.link_aliases)],hasReference:e.reference!==void 0,hasComponents:Object.keys(e.components.templates).length>0,resizesImages:n.images.resize}}function ko({key:t,meta:e}){return e.discoverability!=="delist"&&!e.redirectTo&&t!==M.nH}function go({file:t,path:e,key:n,locale:o,meta:s,head:a,blogFolder:u},d,_){const P=re=>Object.hasOwn(d,re)?d[re]:void 0,R=re=>re===void 0?null:(0,Fn.q)(re,P),S=a.heading&&_o(a.heading,_),X=(0,Fn.D)(S??"").filter(re=>Object.hasOwn(d,re));return{file:t,path:e,key:n,language:o.code,title:R(s.title),heading:S??null,...X.length>0&&{headingVariables:Object.fromEntries(X.map(re=>[re,P(re)??""]))},description:R(s.description),date:s.date?.value??null,blog:u??null,frontMatter:a.frontMatter.values}}function _o(t,e){const n=[...t.matchAll(/(`+).*?\1|<([\w.-]+)(?:\s[^<>]*)?(?<!\/)>/g)].find(({2:o="",index:s})=>e[o]==="hidden"&&!t.includes(`</${o}>`,s));return t.slice(0,n?.index)}function Mo({locales:[{code:t}]},e){return e.find(n=>Rn(n,t))?.path.slice(0,t.length)??""}function bo(t,e,n){const o=_=>Rn(_,t.locales[0].code),s=xo(t,e,n),a=(_,P,R)=>{e.files.publication.withhold(_.file,{kind:"navigation",reason:P}),e.report((0,p.Cv)([],(0,p.lm)("page-displaced",`This file is left out, because ${P}. ${R}`,_)))},u=_=>(0,Ne.dK)(e,_)?2:o(_)?0:1,d=new Map;for(const _ of n.toSorted((P,R)=>u(P)-u(R))){const P=s(_),R=d.get(`${_.locale.code}/${P}`);if(P===void 0)a(_,`the config's "front_page" names another home page`,'Rename it, or give it a "path".');else if(!R)d.set(`${_.locale.code}/${P}`,P===_.key?_:{..._,key:P});else if((0,Ne.dK)(e,_))(0,Ne.eo)(e,_,`${t.displayPath(R.file)} is the same page`);else if(o(R)&&!o(_))a(_,`${R.path} is the same page in the default language`,"Rename or remove one of them.");else if(e.policy.namesakes==="separate-pages")d.set(`${_.locale.code}/${_.file}`,{..._,key:(0,Dt.D)(_.path,t.locales).path});else{const S=`This file and ${t.displayPath(R.file)} are the same page. Rename or remove one.`;e.report((0,p.Cv)([P],(0,p.z3)("route-clash",S,_)))}}return[...d.values()]}function xo(t,e,n){const[o]=t.locales,s=t.loaded.config.front_page,a=s.type==="markdown"?(0,c.uJ)(e.namedFolder,s.file.normalize()):void 0,u=a&&(0,Dt.D)((0,kt.MZ)(e.mounts,a)??"",t.locales).path,d=({file:Y,path:ke})=>Y===e.readme||!!u&&(0,Dt.D)(ke,t.locales).path===u,_=new Set(n.filter(d).map(({locale:Y})=>Y));if(s.type==="markdown"&&e.isCurrent&&e.source===void 0&&!_.has(o)){const Y=`The front page, ${s.file}, is not a published page. Publish it, or name another file.`;t.report((0,p.z3)("front-page-unpublished",Y,t.loaded.placeOf("front_page","file")))}const P=({locale:Y})=>_.has(Y)||s.type==="theme_index"||s.type==="html"&&Y===o,R=({key:Y},ke)=>(0,c.Vb)(Y).toLowerCase()===ke,S=({locale:Y,key:ke})=>`${Y.code}/${(0,c.gN)(ke)}`,X=n.filter(Y=>R(Y,"index")&&!(0,Ne.dK)(e,Y)),re=new Set(X.map(S));return Y=>{const{key:ke,meta:ce}=Y;if(d(Y))return M.Qo;const me=(0,c.gN)(ke)===""&&P(Y);if(R(Y,"index")&&me)return ce.path||ce.slug?"index.md":void 0;const Oe=R(Y,"readme")&&!me&&!re.has(S(Y));return R(Y,"index")||Oe?(0,c.uJ)((0,c.gN)(ke),"index"):ke}}function Rn({path:t},e){return e!==""&&t.toLowerCase().startsWith(`${e.toLowerCase()}/`)}var yo=r(81122);function Oo(t,e,n){const{blogs:o}=t.loaded.config,s=Object.keys(o).sort((d,_)=>_.length-d.length),a=new Map,u=n.flatMap(d=>{const{key:_,meta:{date:P}}=d;if(!P)return d;const R=s.find(re=>(0,c.RY)(re,_)!==void 0)??Po(_),S=R===void 0?void 0:o[R];if(R===void 0||S===!1||_===(0,c.uJ)(R,"index"))return d;const X=P.value>t.settings.now&&!S?.future;return X&&!t.settings.drafts?(Eo(e,d.file,P),[]):(!S&&!a.has(R)&&wo(e,d,R),a.set(R,S?.per_page??yo.i),{...d,blogFolder:R,unpublished:d.unpublished??(X?"scheduled":void 0)})});return e.isCurrent&&To(t,e,n),{contents:Lo(u,a),blogFolders:a}}function Lo(t,e){return t.map(n=>{if(!e.has(n.key)||n.blogFolder!==void 0)return n;const o=`${n.key}/index`;return t.some(s=>s.key===o&&s.locale===n.locale)?n:{...n,key:o}})}function Eo(t,e,n){const o=`it is a post dated ${n.day}, in the future`;t.files.publication.withhold(e,{kind:"unpublished",reason:o});const s=`This file is left out, because ${o}. A build from then on publishes it; "drafts" shows it now.`;t.report((0,p.lm)("post-scheduled",s,{file:e,line:n.line}))}function wo(t,e,n){const o=`This folder has dated pages, so it is a blog. In the config, "blogs": {"${n}": {}} silences this, and false in place of {} turns it off.`,s=e.key.split("/").length-n.split("/").length;t.report((0,p.lm)("blog-detected",o,{file:e.file.split("/").slice(0,-s).join("/")}))}function To({loaded:t,report:e},{tree:n,mounts:o},s){for(const[a,u]of Object.entries(t.config.blogs)){const d=s.some(({key:P})=>(0,c.RY)(a,P)!==void 0);if(!u||d||t.isImported("blogs",a)||(0,kt.Tl)(o,a).some(P=>n.kind(P)==="folder"))continue;const _=`There is no folder "${a}" in the source. Name a folder of dated pages, or remove this entry.`;e((0,p.$e)("blog-missing",_,t.placeOf("blogs",a)))}}function Po(t){return/^(?:[^/]+\/)*?(?:blogs?|posts)(?=\/|$)/i.exec((0,c.gN)(t))?.[0]}const Fo=4,Cn={pages:3,share:1/3};function $o(t,e){const n=Bt(e,P=>Rt(P,!0)),o=Bt(e,P=>Rt(P,!1)),s=Bt(e,Sn),a=Bt(e,()=>({text:""})),u=P=>{const R=P.meta.title??Rt(P,!1)?.text??(n(P)>1?void 0:Rt(P,!0)?.text),X=P.meta.title===void 0&&o(P)>=Math.max(Cn.pages,a(P)*Cn.share)&&P.key!==M.Qo&&s(P)===1?Sn(P):void 0;return X?{title:X.text,titleIsInferred:!1,hasBanner:An(Rt(P,!1),X)}:R||P.file===t.readme?{title:R??"",titleIsInferred:!1,hasBanner:!1}:void 0},d=e.map(u),_=Bt(e.filter((P,R)=>!d[R]),In);return e.map((P,R)=>({...P,...d[R]??Ro(P,_(P)>1?void 0:In(P))}))}function Do(t){return t.titleIsInferred&&Rt(t,!0)!==void 0}function Ro(t,e){const{key:n,meta:o}=t,s=Rt(t,!0),a=An(s,e),u=(0,c.Vb)((0,c.Vb)(n)==="index"?(0,c.gN)(n):n);return{title:n===M.Qo&&!a?o.hero?.name??s?.text??e?.text??"":e?.text??(n===M.nH?"404":(0,Fe.Aw)(u)),titleIsInferred:!0,hasBanner:a}}function An(t,e){return!!t&&!!e&&e.line>t.line&&e.line-t.line<=Fo}function Rt({document:t},e){return t.summary.headings.find(n=>n.level===1&&n.raw===e&&n.text!=="")}function In({document:t}){return t.summary.headings.find(({level:e,text:n})=>e>1&&n!=="")}function Sn({document:t}){const[e,n]=t.summary.headings;return e?.level===1&&n?.text!==""?n:void 0}function Bt(t,e){const n=s=>{const a=e(s);return a&&`${s.locale.code}/${a.text}`},o=new Map;for(const s of t.map(n))s!==void 0&&o.set(s,(o.get(s)??0)+1);return s=>o.get(n(s))??0}function jn({titleIsInferred:t,file:e}){return t&&!(0,c.fs)(e)}function Co(t,e,n){const{inferTitles:o,skipUntitledMarkdown:s}=t.settings;return n.filter(a=>{if(!jn(a)||o||(0,Ne.Qr)(a))return!0;if((0,Ne.dK)(e,a))(0,Ne.eo)(e,a,"it has no title");else if(s)e.files.publication.withhold(a.file,{kind:"unpublished",reason:"it has no title"}),e.report((0,p.lm)("page-untitled-skipped",'This file is left out, because it has no title. Add a "# Heading" or a "title" to publish it.',{file:a.file}));else return!0;return!1})}function Ao(t,e){if(!t.some(({titleIsInferred:o})=>o))return t;const n=new Map([...e].map(([o,s])=>[o,So(s,o)]));return t.map(o=>{const s=o.titleIsInferred?n.get(o.locale)?.get(Wn(o.file)):void 0;return s?{...o,title:s,titleIsInferred:!1,hasBanner:!1}:o})}function Io(t,e,n){if(t.settings.inferTitles||e.isPast||e.policy.reporting==="lenient")return;const o=n.filter(a=>jn(a)&&!(0,Ne.Qr)(a));if(!o[0])return;const s=[`${o.length===1?"This file has":`These ${o.length} files have`} no title:`,...o.map(a=>`  ${t.displayPath(a.file)}${Do(a)?" (other pages have the same <h1>)":""}`),'Add a "# Heading" or a front matter "title". Or set infer-titles to name such pages by their first heading or file name, or skip-untitled-markdown to leave them out.'].join(`
`);e.report((0,p.z3)("page-untitled",s,o.length===1?{file:o[0].file,line:1}:{}))}function So({configured:t,summaries:e},n){const o=new Map,s=(a,{title:u,titles:d,link:_,items:P=[]})=>{const{path:R,fragment:S}=(0,w.iM)(_??""),X=Wn((0,c.uJ)(a,(0,w.t4)(R).normalize())),re=d?.[n.code]??u;re&&R&&!S&&!o.has(X)&&o.set(X,re);for(const Y of P)s(a,Y)};for(const{folder:a,entries:u}of[...t.values(),...e.values()])for(const d of u)s(a,d);return o}function Wn(t){return(/\.(?:mdx?|markdown|ipynb|py|html)$/i.test(t)?(0,Ne.wj)(t):t).replace(/\/index$/,"")}const Bn=()=>{};async function jo(t,e){const{summaryFile:n}=e.policy;if(n==="page")return[];const o=[];for(const{file:s,path:a}of e.files.pages.values()){const{locale:u=t.locales[0],path:d}=(0,Dt.D)(a,t.locales);if(!/^summary\.md$/i.test((0,c.Vb)(d))||e.files.publication.omissions.has(s))continue;const _=await Uo(e.tree,s);!_&&!(n==="sidebar"&&(0,c.Vb)(d)==="SUMMARY.md")||(e.files.publication.withhold(s,{kind:"navigation",reason:"it is the navigation, not a page"}),o.push({file:s,path:(0,c.gN)(d),folder:(0,c.gN)(s),locale:u,entries:_??[]}))}return o}function Wo(t,e,{summaries:n,contents:o},s){const a=[t.locales[0],s].flatMap(d=>n.filter(_=>_.locale===d&&_.entries.length>0)),u=e.conventions.sidebars?.(e.sidebars,(0,dt.eQ)(t,o,s).map(d=>(0,dt.TM)(t,d)),(0,dt.eX)(t,s));return{configured:Bo(t,u??e.sidebars,e.sourceFolder,s,u!==void 0&&u!==e.sidebars),summaries:new Map(a.map(d=>[d.path,d]))}}function Bo(t,e,n,o,s){const a=Object.entries(e).map(([R,S])=>({...(0,Dt.D)(R,t.locales),entries:S})),u=a.filter(R=>R.locale===o),d=a.filter(R=>(R.locale??t.locales[0])===t.locales[0]),_=u.length>0&&o!==t.locales[0]?u:d,P=_===u||s?o:t.locales[0];return new Map(_.map(({path:R,entries:S})=>[R,{folder:n,locale:P,entries:S}]))}async function Uo(t,e){const{markdown:n,lineOffset:o}=(0,pt.v)((0,lt.g7)(t.read(e),e,Bn)??"",e,Bn),s=({title:a,target:u,line:d,children:_})=>({title:a,link:u||void 0,items:_.map(s),place:{file:e,line:d}});return(await zo(n,o))?.map(s)}async function zo(t,e){const{default:n}=await r.e(9702).then(r.bind(r,9702)),o=new n({html:!0}).parse(t,{}),s=[],a=[];let u=s,d=0;for(const[_,P]of o.entries()){const R=(P.map?.[0]??0)+e+1;if(P.type==="list_item_open"){const S={line:R,children:[]};(a.at(-1)?.children??u).push(S),a.push(S)}else if(P.type==="list_item_close"){const S=a.pop();if(S?.target===void 0&&S?.children.length===0)return}else if(P.type==="hr")u=s;else if(P.type==="inline"){const{found:S,otherText:X}=Vo(P.children??[],R),re=a.at(-1);if(d+=S.length,o[_-1]?.type==="heading_open"){if(_===1||s.length===0&&/^(?:summary|(?:table of )?contents)$/i.test(X))continue;const Y=S[0]??{title:X,children:[]};s.push(Y),u=Y.children}else if(re&&S.length===0)re.title=X;else{if(/\p{L}/u.test(X))return;re?Object.assign(re,S[0],{children:re.children}):u.push(...S)}}else if(P.type==="html_block"?!P.content.startsWith("<!--"):!/^(?:heading|paragraph|\w+_list)_/.test(P.type))return}return d>0?s:void 0}function Vo(t,e){const n=[];let o,s="",a=e;for(const u of t){const d=u.type.endsWith("break"),_=d?" ":u.type==="text"||u.type==="code_inline"?u.content:"";d&&a++,u.type==="link_open"?n.push(o={title:"",target:String(u.attrGet("href")),line:a,children:[]}):u.type==="link_close"?o=void 0:o?o.title+=_:s+=_}return{found:n,otherText:s.trim()}}var Un=r(26321);async function No(t,e,n,o){const s=await io(t,e,n),a=await uo(t,s),u=n.open(a),d=[],_=await Ko(t,{...s,report:et=>d.push(et)},u),{pages:P,forwards:R,summaries:S,blogFolders:X,defaultLocaleFolder:re}=_,Y=new Set(d.map(({file:et})=>et)),ke=new Map([...P,...R].map(et=>[et.file,et])),ce=u.map(({input:et})=>et).filter(({id:et})=>ke.has(et)||Y.has(et)),me=ce.flatMap(({id:et})=>ke.get(et)??[]),Oe=await n.parse(a,ce,co(t,s,me));o(Oe.values()),d.forEach(s.report);const Ke=et=>{const $t=Oe.get(et.file);return $t?(0,Ne.$E)(s,et,$t):[]},tt=Co(t,s,$o(s,Ho(s,P.flatMap(Ke)))),ct=new Map(t.locales.map(et=>[et,Wo(t,s,{summaries:S,contents:tt},et)])),ht=Ao(tt,ct);return Io(t,s,ht),Jo(s,ht),Go(s,ht.filter(et=>!(0,Zt.N)(s,et))),Yo(s,ht),u.length===0&&Zo(t,s),{...s,contents:new Map(ht.map(et=>[et.file,et])),forwards:R.flatMap(Ke),writtenSidebars:ct,blogFolders:X,defaultLocaleFolder:re}}async function Ko(t,e,n){const o=await jo(t,e),s=n.filter(({input:R})=>!e.files.publication.omissions.has(R.id)).flatMap(R=>(0,Ne.RH)(t,e,R)??[]),a=R=>(0,Zt.N)(e,R),u=bo(t,e,s.filter(R=>!a(R))),{contents:d,blogFolders:_}=Oo(t,e,u),P=Mo(t,s);return{pages:d,forwards:s.filter(a),summaries:o,blogFolders:_,defaultLocaleFolder:P}}function Ho(t,e){return e.filter(n=>{if(!(t.isPast||(0,Ne.dK)(t,n))||!(0,Ne.Qr)(n))return!0;const[o]=n.faults.filter(({severity:s})=>s==="error");return t.isPast?(n.faults.forEach(t.report),t.files.publication.withhold(n.file,{kind:"unpublished",reason:"it has an error"})):(0,Ne.eo)(t,n,`it has an error on line ${o?.line??1} (${o?.message})`),!1})}function Jo({report:t},e){const n=new Set;for(const o of e.flatMap(({faults:s})=>s)){const s=`${o.line} ${o.file}`;o.code==="component-failed"&&n.size===n.add(s).size||t(o)}}function Go(t,e){const n=new Map;for(const{document:o}of e)for(const s of o.summary.foreign)(0,Un._O)(n,s);for(const o of n.values())t.report((0,Un.uY)(o))}function Yo({files:t,mounts:e,policy:n,report:o},s){if(n.reporting==="lenient")return;const a=new Set(s.flatMap(({document:u})=>(0,mt.wG)(u.summary.reads,"file")));for(const[u,{kind:d}]of t.publication.omissions){if(d!=="hidden"||a.has(u))continue;const{folder:_=""}=(0,kt.vI)(e,u)??{},P=(0,It.E7)((0,c.RY)(_,u)??"");if(!P)continue;const S=`${(0,c.sl)(P.start)?"This file is not a page":"The Markdown in this folder is not published"}, because ${P.reason}. To publish it, add "${P.start}" to "include" in the config; to silence this, add it to "exclude".`;o((0,p.lm)("page-hidden",S,{file:(0,c.uJ)(_,P.start)}))}}function Zo(t,e){if(!e.isCurrent||t.loaded.config.front_page.type==="html")return;e.sourceFolder===Tn?t.report((0,p.z3)("source-empty","The folder of pages cannot be used, so there is nothing to publish.")):t.report((0,p.z3)("source-empty","There is no .md file to publish in this folder. Add one, such as index.md, or name another source.",{file:e.sourceFolder}))}function Qo(t,e){const n=e.versions.map(_=>Xo(t,_,e.translator)),o=n.find(({isCurrent:_})=>_);if(!o)throw new Error("No version is the current one.");const{site:s}=t.loaded.config,[a]=t.locales,u=[...o.contents.values()].find(_=>_.key===M.Qo&&_.locale===a),d=n.some(({contents:_})=>[..._.values()].some(({document:P})=>P.summary.hasDiagram));return{...t,title:(s.title??qo(o))||u?.title||e.translator(a.language)("title.documentation"),description:s.description??"",versions:n,current:o,features:{search:s.search&&e.features.search,diagrams:d&&e.features.diagrams},table:new bn.Y(e.diskIgnoresCase),redirectPaths:new Set}}function Xo(t,e,n){const o=e.path===""?"":`/${e.path}`,s={...e,prefix:o,editions:[],pageOf:new Map,copies:new Map};for(const a of t.locales){const u=a===t.locales[0]&&!(0,Re.rg)(t,e),d=e.conventions.addresses&&!t.loaded.setsRoutes?a.code:(0,Ot.tF)(a.code);s.editions.push({version:s,locale:a,prefix:u?o:`${o}/${d}`,translate:n(a.language),pages:[],byKey:new Map,byId:new Map,repeatedIds:new Map,folderPages:new Map})}return s}function qo({tree:t,namedFolder:e,forge:n}){const o=s=>(0,we.b6)((0,we.lD)(t,s,["package.json"],()=>{})?.values.name);for(let s=(0,c.gN)(e);s!=="";s=(0,c.gN)(s)){const a=o(s);if(a!==void 0&&!/(?:^|\/)(?:docs?|documentation|website|site)$/.test(a))return a}return n?.name??o("")}var es=r(57975),ts=r(60625),zn=r(39335),on=r(11428),Ft=r(28989);const sn={kind:"excluded",reason:`the config's "exclude" matches it`},ns={kind:"secret",reason:"it is named like a key",fix:'Rename it if it is public, or add it to "exclude".'},Vn={kind:"secret",reason:"it holds a private key",fix:"Remove it from the repository, and replace the key."},Nn={kind:"secret",reason:"it is named like an editor's copy of a page",fix:'To publish it, add it to "include"; to silence this, add it to "exclude".'},Kn={kind:"unpublished",reason:"its front matter marks it as a draft",fix:Nn.fix},rs={kind:"excluded",reason:"it is vendored code or one of the forge's templates"},os={kind:"excluded",reason:"git does not track it"},ss=/\/(?:index|readme)\.[^/]+$|\/\d{4}-\d\d-\d\d[^/]*\/[^/]+$/i;class as{omitted=new Map;rules;constructor(e){this.rules=e}get omissions(){return this.omitted}withhold(e,n){this.omitted.set(e,n),n.fix!==void 0&&this.rules.report((0,p.lm)("file-left-out",`This file is never published, because ${n.reason}. ${n.fix}`,{file:e}))}admitsPage(e,n){return this.admits(e.file,this.ruleAgainst(e,n)??this.ruleAgainstPage(e,n))}wouldAdmitPage(e,n){return!(this.ruleAgainst(e,n)??this.ruleAgainstPage(e,n))}admitsGenerated(e){const n=[e.path,e.copyPath??[]].flat().flatMap(o=>[o,o.replace(c.MI,"")]);return this.admits(e.file,this.rules.fileRules.some(({excludes:o})=>n.some(o))?sn:void 0)}admitsText(e,n){return this.admits(e,(0,Ft.jc)(n)?Vn:void 0)}admitsCopy(e,n,o,s){const a=()=>!s&&(0,on.Q)(e.path,o)&&!this.isIncludedByName(e,n),u=this.ruleAgainst(e,n)??this.ruleAgainstCopy(e,n,o.head)??(a()?Kn:void 0);return this.admits(e.file,u)}withholdIfDraft(e){!this.omitted.has(e)&&this.isMarkedAsDraft(e)&&this.withhold(e,{kind:"unpublished",reason:Kn.reason})}omissionOf(e){const{mounts:n,tree:o}=this.rules,s=this.omitted.get(e);if(s||o.kind(e)!=="file")return s;const a=(0,kt.vI)(n,e),u=a?(0,kt.Ed)(a,(0,c.RY)(a.folder,e)??""):{file:e,path:e,pathInFolder:e,isDocs:!1};return(a&&this.ruleAgainst(u,a))??this.ruleAgainstCopy(u,a,()=>o.head(e))}mayCopyOnUse(e){const{mounts:n,tree:o}=this.rules,s=(0,kt.vI)(n,e),a=(0,c.RY)(s?.folder??"",e)??e;return o.kind(e)!=="file"||(0,c.PS)(a)||((0,c.sl)(e)?!this.isPlainMdx(e,s):this.omissionOf(e))?!1:s!==void 0&&this.isIncludedByName((0,kt.Ed)(s,a),s)||!this.isMarkedAsDraft(e)}quotable(e){const{mounts:n,tree:o,conventions:s}=this.rules,a=(0,kt.vI)(n,e);if(!a||!(0,wn.S)(o,e)||o.size(e)>f.b1.pageBytes)return;const u=(0,kt.Ed)(a,(0,c.RY)(a.folder,e)??"");if(this.matches("excludes",u,a)||this.isExcludedBehindLink(e)||(0,Ft.og)(e))return;const d=()=>{},_=(0,pt.v)((0,lt.g7)(o.read(e),e,d)??"",e,d).frontMatter,P=s.frontMatter?.({...u,frontMatter:_.values})??_.values;return _.isUnreadable||(0,on.r)({..._,values:P},e).status!=="published"?void 0:_.values}excludes(e,n){return this.ruleAgainst(e,n)!==void 0}belongsToWithheldPage(e){const n=new Set;for(const[o,{kind:s}]of this.omitted)s==="unpublished"&&ss.test(o)&&n.add((0,c.gN)(o));for(const{folder:o}of this.rules.mounts)n.delete(o);if(n.size===0)return()=>!1;for(const o of e)/^(?:index|readme)\./i.test((0,c.Vb)(o))&&n.delete((0,c.gN)(o));return o=>[...(0,c.Zv)(o)].some(s=>n.has(s))}isPlainMdx(e,n){const o=this.omitted.get(e),s=o?.kind==="hidden"&&n?.copiesFiles&&!this.rules.conventions.withholds;if(!n||(0,c.je)(e)!=="mdx"||!(o?.isPlainFile||s))return!1;const a=(0,kt.Ed)(n,(0,c.RY)(n.folder,e)??"");return!this.ruleAgainstCopy(a,n,()=>this.rules.tree.head(e))}isMarkedAsDraft(e){const{tree:n}=this.rules;return(0,on.Q)(e,{head:()=>n.head(e),read:()=>n.read(e)})}admits(e,n){return n&&this.withhold(e,n),n===void 0}ruleAgainst(e,n){if(this.matches("excludes",e,n)||this.isExcludedBehindLink(e.file))return sn;const o=this.rules.conventions.withholds?.(e);return o===void 0?void 0:{kind:"excluded",reason:o}}ruleAgainstPage(e,n){const{isWholeRepository:o,tree:s}=this.rules;if(o&&!s.isTracked(e.file))return os;const a=o&&(0,It.Ww)(e.pathInFolder),u=(0,It.E7)(e.pathInFolder);if(!(!a&&!u||this.matches("includes",e,n)))return u&&!a?{kind:"hidden",reason:u.reason}:rs}ruleAgainstCopy(e,n,o){if((0,Ft.Vk)(e.file))return ns;if(((0,Ft.og)(e.file)||this.replacesPagesExtension(e.file))&&!(n&&this.isIncludedByName(e,n)))return Nn;const a=(0,Ft.zW)(e.pathInFolder);return n&&a!==e.pathInFolder&&this.excludes((0,kt.Ed)(n,a),n)?sn:(0,Ft.jc)(o())?Vn:void 0}replacesPagesExtension(e){const n=(0,Ft.zW)(e);return n!==e&&["md","mdx","markdown"].some(o=>this.rules.tree.kind(`${n}.${o}`))}isExcludedBehindLink(e){const{tree:n,mounts:o}=this.rules,s=d=>n.realPath?.(d)??d;if(s(e)===e)return!1;const a=d=>{const _=(0,kt.vI)(o,d);return _!==void 0&&this.matches("excludes",(0,kt.Ed)(_,(0,c.RY)(_.folder,d)??""),_)},u=[e,...(0,c.Zv)(e)].findLast(d=>s(d)!==d)??e;return a(s(e))&&!a(s(u))}isIncludedByName(e,n){const o=(0,kt.Ed)(n,`${e.pathInFolder}-`);return this.matches("includes",e,n)&&!this.matches("includes",o,n)}matches(e,{file:n,path:o,pathInFolder:s},a){if(a.rules?.[e](s))return!0;const u=new Set([o,(0,c.iZ)(this.rules.sourceFolder,n)]);return a.isDocs&&u.add(s),this.rules.fileRules.some(d=>[...u].some(d[e]))}}function is(t,e,n){const{tree:o,mounts:s,conventions:a}=t,u=new as(t),d=new Map,_=[],P=[],R=[];for(const S of s){const X=new Set([...e,...S.hasPages?s.map(({folder:ce})=>ce):[]]),re=ls(S,X,u,t),Y=ce=>S.hasPages&&((0,c.sl)(ce.path)||a.isPage?.(ce)===!0);t.isWholeRepository||o.prefetch?.(re.filter(ce=>!u.excludes(ce,S)).map(({file:ce})=>ce));const ke=S.copiesFiles&&!(S.hasPages&&a.copiesOnlyUsedFiles);for(const ce of re){if(Y(ce)){u.admitsPage(ce,S)&&d.set(ce.file,ce);continue}if(S.hasPages&&n?.isPage(ce.file)){if(u.wouldAdmitPage(ce,S)&&_.push(ce),n.file==="withheld")continue}else S.hasPages&&!u.excludes(ce,S)&&R.push(ce.file);if(ke&&!us(ce.file,S,s)){const me=cs(ce,S,o,u,_.at(-1)===ce);me&&P.push(me)}}}return{publication:u,pages:d,notebooks:_,publicFiles:P,besidePages:R}}function us(t,e,n){const o=(0,c.sl)(t)?(0,kt.vI)(n,t):void 0;return o!==e&&o?.hasPages===!0}function cs(t,e,n,o,s){const{file:a,path:u}=t,[d,_]=e.ownTree?[e.ownTree,t.pathInFolder]:[n,a];let P;const R=()=>d.read(_),S={head:()=>P??=d.head(_),read:R};if(o.admitsCopy(t,e,S,s))return{path:u,file:a,isLfsPointer:P!==void 0&&(0,ye.NS)(P),read:R}}function ls(t,e,n,o){const s=t.ownTree??o.tree,a=t.ownTree?"":t.folder,u=[],d=_=>{for(const P of s.list((0,c.uJ)(a,_))){const{name:R,kind:S}=P,X=(0,kt.Ed)(t,_===""?R:`${_}/${R}`),re=S==="file"&&!R.startsWith(".")&&(0,Ft.Vk)(R);if((0,c.PS)(R)&&!re&&X.path!==".well-known"||e.has(X.file)||o.isWholeRepository&&(S==="folder"?!s.isTracked(X.file):!(0,c.sl)(R)))continue;!(!P.hasTwin&&(S==="file"||S==="folder"&&!(0,ye.L_)(s,X.file)))&&!n.excludes(X,t)&&fs(P,X.file,o),S==="folder"?d(X.pathInFolder):S==="file"&&!((0,c.sl)(R)&&(0,c.RY)(".well-known",X.path)!==void 0)&&u.push(X)}};return(0,ye.L_)(s,a)&&Hn(a,o.report),d(""),u}function fs({kind:t,hasTwin:e},n,{tree:o,report:s,isWholeRepository:a}){if(e)s((0,p.$e)("file-name-twin","Two entries have this name, in different Unicode forms, and only one is read. Rename or remove the other.",{file:n}));else if(t==="symlink"){const u=o.origin.followsSymlinks?'This symlink is left out: it leads to nothing, in a circle, out of the repository, or to a hidden file or a key. Put the file itself here, or add it to "exclude".':'This symlink is left out. Set "follow_symlinks": true in the config to follow it, or add it to "exclude".';s((0,p.lm)("file-left-out",u,{file:n}))}else t==="folder"?a||Hn(n,s):s((0,p.lm)("file-left-out","This is neither a file nor a folder of this repository, so it is left out.",{file:n}))}function Hn(t,e){e((0,p.$e)("submodule-absent",`This submodule is not checked out, so the site lacks its files. ${ye.vr}`,{file:t}))}var ms=r(60435),Jn=r(69544),Gn=r(79802),Yn=r(27624),ds=r(93132),ps=r(96295),hs=r(78248);const vs=".zeropress/data",ks=/^([^.].*)\.(?:ya?ml|json)$/is,gs=/^([^.].*)\.(?:toml|csv|tsv)$/is;function Zn(t,e,n){const o=(0,c.uJ)(e,vs),s={};try{const a=t.list(o);for(const{name:u,kind:d}of a){const _=ks.exec(u)?.[1];if(_===void 0||d==="folder")continue;const P=(0,c.uJ)(o,u);d!=="file"?n((0,p.lm)("data-skipped","This is not a plain file, so it is not read. Put a copy in its place.",{file:P})):Object.hasOwn(s,_)?n((0,p.z3)("data-name-clash",`Another data file is also named ${(0,ds.h)(_)}. Rename one of them.`,{file:P})):(0,Yn.P5)(s,_,Qn(t,P,n))}for(const{name:u,kind:d}of a){const _=gs.exec(u)?.[1];_===void 0||d!=="file"||Object.hasOwn(s,_)||(0,Yn.P5)(s,_,Qn(t,(0,c.uJ)(o,u),P=>n({...P,severity:"notice"})))}}catch(a){if(!(a instanceof p.uo))throw a;n(a.diagnostic)}return s}function Qn(t,e,n){const o=(0,ps.qg)(t.size(e),e,n)?(0,lt.g7)(t.read(e),e,n):void 0;return o===void 0?null:(0,hs.Sr)(o,e,n)}var _s=r(37332);async function Ms(t,e,n){const{config:o}=t.loaded,{root:s}=e.repository,a=o.versions.length>0?o.versions:[{label:"",path:""}],u=({ref:re,source:Y})=>re===void 0&&Y===void 0,d=a.find(({path:re})=>re==="")??a.find(u),_=e.earlierTree??new En.C(s),P=o.follow_symlinks?new Jn.S(_):_,R=Zn(_,e.sourceFolder,t.report),S=(0,Gn.bq)(P,e.sourceFolder,t.report),X=[];for(const[re,Y]of a.entries()){const ke=Y===d,ce=!ke&&!u(Y),me=ce?n.reportFor(re):t.report,Oe=Y.ref===void 0?{tree:P,own:t.loaded}:await bs(t,e,Y.ref,re);if(!Oe)continue;const Ke=Y.ref===void 0?{}:Zn(Oe.tree,e.sourceFolder,me),tt={...R,...Ke},ct=Y.ref===void 0?S:(0,Gn.bq)(Oe.tree,e.sourceFolder,me,S);X.push(await ys(t,e,{...Oe,data:tt,components:ct,version:Y,isCurrent:ke,isPast:ce,report:me}))}return X.length===a.length?X:void 0}async function bs(t,e,n,o){const{repository:s,sourceFolder:a}=e,u=S=>{t.report((0,p.z3)("version-ref",S,t.loaded.placeOf("versions",o,"ref")))},d=s.history==="none"?void 0:(0,zn.W)(s.root,n);if(d===void 0)return u(`The git ref "${n}" is not in this clone. ${s.refusal??'Check its name; in a workflow, give actions/checkout "fetch-depth: 0", which fetches every tag and branch.'}`);const _=new zn.x(s.root,d);if(_.kind(a)!=="folder")return u(`There is no folder "${a}" at "${n}". Name a ref that has the docs.`);const P=`The config at "${n}" cannot be read, so what it kept back is unknown.`,R="Name a ref, such as a branch from it, whose config is mended.";try{const{loaded:S,isReadable:X}=await(0,_s.L)(_,e,()=>{});return X?{tree:S.config.follow_symlinks||t.loaded.config.follow_symlinks?new Jn.S(_):_,own:S}:u(`${P} ${R}`)}catch(S){if(!(S instanceof p.uo))throw S;return u(`${P} ${S.diagnostic.message} ${R}`)}}async function xs(t,e,n){const o=await t.conventions(e),s=n&&t.withTodaysExclusions?.(e.options,n);if(!s||(0,es.isDeepStrictEqual)(s,e.options))return o;const a=await t.conventions({...e,options:s,report:()=>{}});return{...o,withholds:u=>o.withholds?.(u)??a.withholds?.(u),frontMatter:u=>({...o.frontMatter?.(u)??u.frontMatter,...a.frontMatter?.(u).draft===!0&&{draft:!0}})}}async function ys(t,e,n){const{version:o,tree:s,own:a,data:u,components:d,isCurrent:_,isPast:P,report:R}=n,{config:S}=t.loaded,{dialect:X}=a.config,re=await ro({workspace:e,tree:s,version:o,loaded:a,isWhole:_||o.ref!==void 0,report:R}),Y=re[0].folder,ke=X&&await ts.D[X.name].load(),ce={tree:s,sourceFolder:Y,options:X?.options??{},placeOfOption:(...Nt)=>a.placeOf("dialect","options",...Nt),config:a.config,version:{label:o.label,path:o.path},report:R},me=a!==t.loaded&&S.dialect?.name===X?.name?S.dialect?.options:void 0,Oe=ke?await xs(ke.dialect,ce,me):{},Ke=ke?.dialect.policy(ce.options)??ms.Y,tt=await Promise.all([...new Set([S,a.config])].map(It.kK)),{isWholeRepository:ct,sourceFolder:ht,publicFolder:et}=e,jt=is({tree:s,sourceFolder:ht,mounts:re,fileRules:tt,conventions:Oe,isWholeRepository:ct,report:R},[...e.passOver,...Ls(a,ht)],Ke.notebooks);return{...o,tree:s,sourceFolder:Y,namedFolder:ht,publicFolder:et,mounts:re,files:jt,readme:S.front_page.type==="readme"?Es(t,s,ht,R):void 0,isCurrent:_,isPast:P,config:a.config,syntax:X&&{name:X.name,options:ke?.dialect.syntaxOptions?.(X.options)??X.options},policy:Ke,earlierBase:X?.base??"",conventions:Oe,data:u,components:d,sidebars:o.sidebar??a.config.sidebar,forge:e.repository.forge(S.site.repository,o.ref),report:Os(R,jt.notebooks)}}function Os(t,e){const n=new Set(e.map(({file:o})=>o));return o=>t(n.has(o.file)&&!o.code.startsWith("file-")?{...o,severity:"notice"}:o)}function Ls({config:t},e){const n=t.versions.flatMap(s=>Object.values(s.translations??{}));return[...[...t.versions,...t.locales,...t.folders].flatMap(({source:s})=>s??[]),...n].map(s=>(0,c.uJ)(e,s))}function Es(t,e,n,o){for(let a=(0,c.gN)(n);;a=(0,c.gN)(a)){const u=e.list(a),d=a===""||u.some(({name:P})=>/^(?:package\.json|pyproject\.toml|Cargo\.toml|go\.mod)$/.test(P)),_=u.find(({name:P,kind:R})=>R==="file"&&/^readme\.(?:md|markdown)$/i.test(P));if(d&&_)return(0,c.uJ)(a,_.name);if(a==="")break}o((0,p.z3)("front-page-readme",'The repository has no README.md to be the front page. Add one, or choose another "type".',t.loaded.placeOf("front_page","type")))}const ws=3;class Ts{faults=new Map;reportFor(e){const n=[];return this.faults.set(e,n),o=>o.severity!=="notice"&&n.push(o)}notices({config:e,placeOf:n}){return[...this.faults].filter(([,o])=>o.length>0).map(([o,s])=>{const a=s.slice(0,ws).map(d=>`
  ${(0,p.dE)(d)}: ${d.message}`),u=`Version "${e.versions[o]?.label}" has faults (${s.length}) that do not fail the build, since it is in the past. A page with an error is left out.`;return(0,p.Cv)([e.versions[o]?.label??""],(0,p.lm)("version-faults",u+a.join(""),n("versions",o,"ref")))})}}const Ut={series:5,tag:3,topic:2,section:1},Ps=4,Xn=12;function Fs(t,e){const n=new Map,o=new Map,s=a=>!!(a.type==="post"||t.series.has(a)||t.terms.get(a)?.tags.length||a.content?.meta.topics.length);for(const a of(0,be.l)(e.pages.filter(u=>(0,M.yy)(u)&&s(u)))){const u=new Set,d=(P,R,S=!0)=>{const X=n.get(P)??{weight:R,pages:[],positions:new Map,suggests:S};n.set(P,X),u.has(X)||X.positions.set(a,X.pages.push(a)-1),u.add(X)},_=t.series.get(a);_&&d(_.series,Ut.series);for(const P of t.terms.get(a)?.tags??[])d(P,Ut.tag);for(const P of a.content?.meta.topics??[])d(`topic:${(0,He.I)(P)}`,Ut.topic);a.type==="post"?d(t.blogOf.get(a),Ut.section):d(`folder:${(0,c.gN)(a.key)}`,Ut.section,!1),o.set(a,u)}return a=>{const u=t.links.get(a)?.related??[],d=[...o.get(a)??[]],P=[...new Set(d.flatMap(({pages:R,positions:S,suggests:X})=>{const re=S.get(a)??0;return X?R.slice(Math.max(0,re-Xn),re+Xn+1):[]}))].filter(R=>R!==a&&!u.includes(R)).map(R=>({other:R,score:d.reduce((S,X)=>S+(X.positions.has(R)?X.weight:0),0),date:R.content?.meta.date?.value??""})).sort((R,S)=>S.score-R.score||(0,Fe.n6)(S.date,R.date)||(0,Fe.n6)(R.other.key,S.other.key));return[...u,...P.slice(0,Math.max(0,Ps-u.length)).map(({other:R})=>R)]}}var Gt=r(22368),zt=r(80616),an=r(95569);const $s=[[/\bgithub\b/,"M9 21.5v-4q0-1.5 1-2.5c-4-.5-6-2-6-5.5q0-2 1.2-3.3Q4.7 4.5 5.4 2.7q1.8 0 3.6 1.4 3-.7 6 0 1.8-1.4 3.6-1.4.7 1.8.2 3.5Q20 7.5 20 9.5c0 3.5-2 5-6 5.5q1 1 1 2.5v4M9 19c-4 1-4-2-6-2.5"],[/\bgitlab\b/,"m12 21 8.5-6.5q1.2-1.3.7-3L18 3l-2.3 6.5H8.3L6 3l-3.2 8.5q-.5 1.7.7 3z"],[/\bdiscord/,"m8 17-1 2.5q-3-.7-5-2.5 0-6 3.2-11Q7 5 9 4.7l.7 1.5h4.6l.7-1.5q2 .3 3.8 1.3Q22 11 22 17q-2 1.8-5 2.5L16 17m-9.5-1q5.5 3 11 0M9 11.5v1m6-1v1"],[/\btwitter\b|^x\.com\b| x$/,"M3.5 4H8l12.5 16H16zM19.5 4l-6 6.7m-3 2.8L4.5 20"],[/mastodon|fosstodon|hachyderm|\bmstdn\b|^m\.webtoo\.ls\b/,"M15 20.5Q3 24 3 12V8q0-5 9-5t9 5v4q0 5.5-12 4.5.3 2.5 6 2zM8 13V9a2 2 0 0 1 4 0v2.5V9a2 2 0 0 1 4 0v4"],[/\bbsky\b|bluesky/,"M12 11Q8 4 3.5 4 2 4 3 10q.7 3.5 5 3.5-5 1.5-1.5 5T12 16q2 6 5.5 2.5t-1.5-5q4.3 0 5-3.5 1-6-.5-6Q16 4 12 11"],[/\bslack\b/,"M14.5 3.5v6m6 5h-6m-5 6v-6m-6-5h6m0-5v.3m10 4.7h-.3m-4.7 10v-.3m-10-4.7h.3"],[/\byoutu\.?be\b/,"M12 5q8 0 9 2t0 10q-1 2-9 2t-9-2q-1-8 0-10t9-2m-2 4v6l5-3z"],[/\blinkedin\b/,"M5 10v10M5 4.5V5m5.5 5v10m0-5.5c0-6 9-6 9 0V20"],[/\bnpm/,"M4 4h16v16H4zm8 16V9h4v11"],[/^t\.me\b|\btelegram\b/,"m21 4-18 7 6 2.5 8.5 6.5zM9 13.5 21 4M9 13.5l1 5.5 2.7-2.7"],[/\bfacebook\b/,"M17 4h-2q-4 0-4 4v13M7 11h9"],[/\binstagram\b/,"M8 3h8q5 0 5 5v8q0 5-5 5H8q-5 0-5-5V8q0-5 5-5m8 9a4 4 0 1 0-8 0 4 4 0 0 0 8 0m1-5v.1"],[/\bdocker\b/,"M2 12h17q0-2 1-3 .5 2 2.5 2.5-1 2-3 1.5-2.5 7-10 7Q2 20 2 12m3 0V8h11v4M9 12V4.5h3.5V12"],[/\bpypi\b|\bcrates\.io\b|\brubygems\b|\bpython\b/,"m12 3 8 4.5v9L12 21l-8-4.5v-9zM4 7.5l8 4.5 8-4.5M12 12v9"],[/sponsor|opencollective|patreon|ko-fi|donate/,"M12 20C-2 11 5 0 12 7.5 19 0 26 11 12 20"],[/\b(?:chat|forum|matrix|gitter|zulip|discourse|discussions|reddit|stackoverflow)/,"M5 4h14q2 0 2 2v10q0 2-2 2h-7l-5 3v-3H5q-2 0-2-2V6q0-2 2-2"],[/\b(?:rss|feed|atom)\b/,"M5 4a15 15 0 0 1 15 15M5 11a8 8 0 0 1 8 8m-7.5-.5H6"],[/\be?-?mail(?:to)?\b/,"M3 5h18v14H3zm0 1 9 7 9-7"]],Ds="M14 4h6v6m0-6-9 9m7 1v4q0 2-2 2H6q-2 0-2-2V8q0-2 2-2h4",qn={light:"#f2f2f2",dark:"#26262b"},Rs=4.6;function Cs(t,e,n){const{urls:o,title:s,features:a}=t,{logo:u,darkLogo:d="",logoInk:_,favicon:P,copyright:R,styles:S,links:X,announcement:re=""}=(0,M.Dm)(t,e).branding,Y=t.loaded.config.site,{forge:ke}=t.current,{version:ce}=e;return{title:s,description:t.description,url:o.absolute(o.base)??"",base_path:o.base,home_url:(0,M.lt)(e).url,locale:e.locale.language,logo:u?{src:u,dark:d,alt:Y.logo?.alt??"",ink:_,replaces_title:Y.logo?.replaces_title??!1}:null,icon:P?{src:P,dark:"",alt:"",ink:u?void 0:_}:null,accent:n,styles:S,links:X.map(me=>({...me,icon_path:As(me.title,me.url)})),announcement:re&&(0,zt.q)(re),version:t.versions.length>1?{title:ce.label,state:(0,an.xw)(t,ce)}:null,expose_generator:Y.expose_generator,indexing:Y.indexing,search:a.search,search_url:a.search?o.file(Gt._b):"",search_scope:(0,Gt.O5)(t,e),feed_url:o.origin===void 0?"":o.file((0,Gt.$G)(t,e)),print_url:t.printParts.get(e)?.[0]?.page.url??"",repository:ke?{url:ke.url,label:ke.label}:null,footer:{copyright:(0,zt.q)(R.html),copyright_text:R.text,attribution:Y.footer.attribution},meta:Y.meta}}function As(t,e){const o=`${/^(?:https?:\/\/(?:www\.)?)?([^/?#]*)/i.exec(e)?.[1]??""} ${t}`.toLowerCase();return $s.find(([s])=>s.test(o))?.[1]??Ds}async function Is(t){if(t===void 0)return null;const[{colord:e,extend:n},o]=await Promise.all([r.e(3173).then(r.bind(r,63173)),r.e(2620).then(r.bind(r,72620))]);n([o.default]);const s=(a,u)=>{const{h:d,s:_,l:P}=e(t).toHsl();let R=t;for(let S=P;e(R).contrast(a)<Rs;S+=u)R=e({h:d,s:_,l:S}).toHex();return R};return{light:s(qn.light,-1),dark:s(qn.dark,1)}}function er(t,e){const n=t.links.get(e),{shareImage:o,shareImageSize:s}=(0,M.Dm)(t,e.edition).branding,a=n?.featuredImage??n?.cover,{url:u,alt:d,size:_}=a?{url:a,alt:e.content?.meta.coverAlt||e.title,size:n?.shareImageSize}:{url:o,alt:t.title,size:s};return u?{url:t.urls.absolute(u)??u,alt:d,size:_}:void 0}function tr(t,e){const n=er(t,e);return n&&(0,w.tb)(n.url)?n:t.pictures?.cards.get(e)}const Ss=[["favicon.ico","icon",' sizes="any"'],["favicon.svg","icon",' type="image/svg+xml"'],["favicon.png","icon",' type="image/png"'],["apple-touch-icon.png","apple-touch-icon",""]];function js(t,e){const{favicon:n}=(0,M.Dm)(t,e).branding,o=Ss.filter(([s,a])=>t.table.get(s)&&!(n&&a==="icon"));return[St('rel="icon"',n),...o.map(([s,a,u])=>St(`rel="${a}"${u}`,t.urls.file(s)))]}function Ws(t,e,n,o){const s=e.content?.meta,a=s?.head??[],u=a.map(({attributes:P})=>P.name??P.property??P.rel),d=(P,R,S)=>S&&!u.includes(R)?`<meta ${P}="${R}" content="${(0,Ae.ZD)(S)}">`:"",_=u.includes("og:image")?void 0:tr(t,e);return[d("name","description",n.description),n.robots_noindex?'<meta name="robots" content="noindex">':"",d("name","generator",t.loaded.config.site.expose_generator?"ZeroPress":""),St('rel="canonical"',u.includes("canonical")?"":n.canonical_url),...Us(t,e),St(`rel="alternate" type="application/rss+xml" title="${(0,Ae.ZD)(t.title)}"`,(0,M.Dm)(t,e.edition).blogs.length>0?o.feedUrl:""),...o.icons,d("property","og:type",n.og_type),d("property","og:title",n.og_title),d("property","og:description",n.og_description),d("property","og:site_name",n.og_site_name),d("property","og:url",n.og_url),d("property","og:image",n.og_image),d("property","og:image:width",_?.size?.width.toString()),d("property","og:image:height",_?.size?.height.toString()),d("property","og:image:alt",_?.alt),d("property","article:published_time",e.type==="post"?s?.date?.value:void 0),d("name","twitter:card",n.og_image||u.includes("og:image")?"summary_large_image":"summary"),...Bs(t,e),...a.map(zs),...(0,M.Dm)(t,e.edition).branding.scripts.map(Vs),n.canonical_url&&e.content?Ns(t,e,n,o.breadcrumbs):""].filter(P=>P!=="").join(`
`)}function Bs(t,{content:e,edition:n,type:o}){const{components:s,contents:a}=n.version;if(s.assets.size===0)return[];const u=o==="print"?[...a.values()]:e?[e]:[];return[...new Set(u.flatMap(({document:d})=>d.summary.componentAssets??[]))].map(d=>{const _=t.urls.file(s.assets.get(d)?.path??"");return d.endsWith(".css")?St('rel="stylesheet"',_):o==="print"?"":`<script defer src="${(0,Ae.ZD)(_)}"><\/script>`})}function Us(t,e){if(t.locales.length<2||e.type==="not_found"||(0,M.qe)(t,e)!==e)return[];const n=e.edition.version.editions.flatMap(({byKey:s})=>s.get(e.key)??[]).filter(s=>!s.isFallback),o=(s,a)=>St(`rel="alternate" hreflang="${(0,Ae.ZD)(s)}"`,t.urls.absolute(a.url));return!n[0]||n.length<2?[]:[...n.map(s=>o(s.edition.locale.language,s)),o("x-default",n[0])]}function zs({tag:t,attributes:e}){const n=Object.entries(e).map(([o,s])=>` ${o}="${(0,Ae.ZD)(s)}"`);return`<${t}${n.join("")}>`}function Vs(t){const e=`${t.type?"":" defer"}${t.integrity?" crossorigin":""}`,n=Object.entries(t).map(([o,s=""])=>` ${o}="${(0,Ae.ZD)(s)}"`);return`<script${e}${n.join("")}><\/script>`}function St(t,e){return e?`<link ${t} href="${(0,Ae.ZD)(e)}">`:""}function Ns(t,e,n,o){const s=e.type==="front_page",a=t.terms.get(e)?.authors.map(({name:R,website:S})=>({"@type":"Person",name:R,url:S&&t.urls.absolute(S)})),u={"@type":s?"WebSite":e.type==="post"?"BlogPosting":"TechArticle",[s?"name":"headline"]:s?t.title:e.title,url:n.canonical_url,image:n.og_image||void 0,datePublished:e.content?.meta.date?.value,dateModified:e.content?.updatedAt,author:a?.length?a:void 0},_={"@type":"BreadcrumbList",itemListElement:[...[{title:t.title,url:(0,M.lt)(e.edition).url},...o.filter(({url:R})=>R!=="")],{title:e.title,url:""}].map(({title:R,url:S},X)=>({"@type":"ListItem",position:X+1,name:R,item:S===""?void 0:t.urls.absolute(S)}))},P={"@context":"https://schema.org","@graph":s?[u]:[u,_]};return`<script type="application/ld+json">${(0,Ae.vN)(P)}<\/script>`}var un=r(77786);const Ks=50;function Hs(t,e){const n=e.content?.meta.hero;if(!n)return null;const o=t.links.get(e),s=o?.heroImage;return{name:n.name??"",text:n.text??"",tagline:n.tagline??"",image:s?.src?{src:s.src,dark:s.dark??"",alt:n.image?.alt??""}:null,actions:n.actions.map(({text:a},u)=>({title:a,url:o?.heroActions[u]??""})).filter(({url:a})=>a!=="")}}function Js(t,e){const n=t.links.get(e);return(e.content?.meta.features??[]).map(({title:o,details:s="",icon:a=""},u)=>{const d=n?.featureImages[u];return{title:o,details:s,icon:a,url:n?.features[u]??"",image:d?{src:d,dark:"",alt:""}:null}})}function nr(t,e){return e.type==="front_page"&&e.content?.document.summary.headings.length===0&&(0,Ve.z)(t,e)}function Gs(t,e){if(e.type!=="front_page"||!e.content)return!1;const{meta:n,document:o}=e.content,s=n.hero?.actions.length===0&&o.summary.wordCount<Ks;return n.features.length===0&&(s||nr(t,e))}var Vt=r(42005);const rr=2,or=200,sr=5;function Ys(t,e,n,o){const s=t.lists.get(e),a=e.type==="front_page"&&!e.content?(0,M.Dm)(t,e.edition).blogs[0]:void 0,u=a&&t.lists.get(a.index),d=e.type==="archive"?void 0:s?.posts??u?.posts,_=s?.author,P=Xs(t,e,o);return{listing:P?.entries??null,posts:d?{items:d.map(n)}:null,pagination:Zs((P?.isWhole?void 0:s?.paging)??u?.paging),archive:e.type==="archive"?Qs(s?.posts??[],n,e.edition.locale.language):null,author:_?(0,Vt.rM)(_):null}}function Zs(t){if(!t)return null;const{pages:e,position:n}=t,o=Array.from({length:2*rr+1},(a,u)=>n-rr+u),s=[...new Set([0,...o,e.length-1])].filter(a=>a>=0&&a<e.length);return{current:n+1,total:e.length,prev_url:e[n-1]?.url??"",next_url:e[n+1]?.url??"",pages:s.map((a,u)=>({number:a+1,url:e[a]?.url??"",current:a===n,follows_gap:a>(s[u-1]??0)+1}))}}function Qs(t,e,n){const o=(0,un.iE)(n),s=new Map;for(const a of t.map(e)){const{year:u,title:d}=o(a.day),_=s.get(u)??{year:u,title:d,items:[]};s.set(u,_),_.items.push(a)}return[...s.values()]}function Xs(t,e,n){const o=t.lists.get(e),s=Gs(t,e)||qs(t,e);if(!o?.entries&&!s)return;const a=o?.entries??[];if(e.type==="taxonomy")return{entries:a.map(ce=>ta(t,ce)),isWhole:!1};const u=t.positions.get(e),_=(e.type==="front_page"?u?.navigation.root:u?.node)?.children.filter(ce=>ce.page!==e||ce.children.length>0)??[],P=_.length>0&&(s||_.length<=or)&&!o?.paging?.position,R=P?_.slice(0,or):a,S=P?!n.hasOnlyPathSidebars:o?.paging!==void 0,{books:X}=(0,M.Dm)(t,e.edition),re=ce=>{const me=ce.url===void 0?void 0:X.find(Oe=>Oe.page?.url===ce.url);return cn(me?{...me,children:me.children.filter(Oe=>Oe.page!==me.page)}:S?ce:{...ce,children:n.arrange(ce.children)})},Y=S?R:n.arrange(R);return{entries:(e.type==="front_page"&&P?ea(t,e,Y,n):Y).map(re),isWhole:P}}function qs(t,e){return e.type!=="page"||!t.positions.get(e)?.node?.children.length?!1:e.content?.meta.listsChildren??(0,Ve.z)(t,e)}function ea(t,e,n,o){const{navigations:s,menus:a}=(0,M.Dm)(t,e.edition),u=S=>S&&t.positions.get(S)?.navigation,d=n.flatMap(S=>{const X=o.hasOnlyPathSidebars?o.arrange(S.children):S.children;return[S,...X.slice(0,sr)]}),_=new Set(d.map(S=>u(ar(S)))),R=s.slice(1).filter(S=>!S.isBook&&!S.isTranslation&&!_.has(S)).flatMap(S=>{const{root:X}=S,[re,Y]=X.children;if(!re)return[];const ke=a.primary?.items.find(({page:ce})=>u(ce)===S)?.title;return[{...Y?X:re,title:ke??re.title}]});return[...n,...R]}function ar(t){return t.page??(t.children[0]&&ar(t.children[0]))}function ta(t,e){const n=e.page&&t.lists.get(e.page)?.author;return{...cn(e),...n&&{author:(0,Vt.rM)(n)}}}function cn(t){const e=t.children.slice(0,sr).map(n=>({title:ir(n),url:(0,Ge.Fh)(n)}));return{title:ir(t),url:(0,Ge.Fh)(t),excerpt:t.description??(t.page?(0,M.zU)(t.page):""),count:t.count,children:e.filter(({url:n})=>n!=="")}}function ir({number:t,title:e}){return t?`${t} ${e}`:e}var na=r(64038),ra=r(86842),oa=r(726),sa=r(5447);function aa(t,e){const n=["ls-files","-z","--others","--ignored","--exclude-standard","--directory"],o=(0,sa.s0)(t,[...n,"--",...e.map(a=>a||".")]),s=new Set(o?.toString().normalize().split("\0"));return a=>s.has(a)||[...(0,c.Zv)(a)].some(u=>s.has(`${u}/`))}var ia=r(10138);const ua=(0,at.B)(t=>{const{tree:e,mounts:n,readme:o}=t,a=[...n.filter(({hasPages:u})=>u).map(({folder:u})=>u),...o?[o]:[]].map(u=>u.replace(/\/.*/,""));return aa(e.origin.root,[...new Set(a)])});function ca({content:t,edition:{version:e}}){const{editUrl:n}=t?.meta??{},o=t?.input.sourceFile;if(e.ref!==void 0||n===!1)return"";if(n!==void 0||o===void 0)return n??"";const s=(0,ia.Y)(e,o),a=e.forge?.editUrl(s)??"";return a&&t?.committedAt===void 0&&ua(e)(s)?"":a}function la(t,{content:e,edition:n}){if(!e||!(0,c.fs)(e.file))return null;const o=n.version.copies.get(e.file);return{url:o===void 0?"":t.urls.file(o)}}function fa(t,e){const{feedback:n}=t.loaded.config.site;if(!n||!e.content?.meta.asksFeedback||e.type==="not_found")return null;const o={title:e.title,url:t.urls.absolute(e.url)??e.url},{translate:s}=e.edition;return{url:n.url?.replace(/\{(title|url)\}/g,(u,d)=>encodeURIComponent(o[d]))??t.current.forge?.newIssueUrl(s("feedback.issue_title",o),`${o.url}

${s("feedback.issue_text")}
`)??""}}var ln=r(20125);const fn=30;function ma(t,e,n){const{summarise:o,relatedTo:s,diagramScript:a,order:u}=n,{content:d}=e,_=d?.meta,P=o(e),R=da(t,e,P),S=t.links.get(e)?.banner??"",X=va(t,e,o),[re]=X,{prev:Y,next:ke}=re??ga(t,e,u),ce=d?.locale??e.edition.locale,me={html:R&&(0,zt.q)(R),has_banner_heading:d?.hasBanner??!1,language:ce.language,direction:(0,un.FR)(t,ce),toc:ha(t,e),layout:_?.layout??"",front_matter:d?.document.summary.frontMatter.values??{},discoverability:_?.discoverability??"default",searchable:(0,M.yy)(e)&&_?.inSearch||P.document_type==="html",featured_image:er(t,e)?.url??"",wide:_?.isWide??!1,edit_url:ca(e),notebook:la(t,e),feedback:fa(t,e),markdown_url:(0,Vt.CI)(t,e),diagram_script:d?.document.summary.hasDiagram?a:"",has_symbols:(e.type==="print"?e.edition.pages:[e]).some(pa),breadcrumbs:(0,ln.oJ)(t,e),prev:Y,next:ke,collection_cursor:re??null,collection_cursors:Object.fromEntries(X.map(Oe=>[Oe.collection_id,Oe])),banners:(0,oa.r)(t,e),banner:S&&(0,zt.q)(S),series:ka(t,e),related:s(e).map(o),hero:Hs(t,e),features:Js(t,e)};return Object.assign(me,P)}function da(t,e,{document_type:n}){return n==="html"?(0,ra.Ob)(t.loaded.html.frontPage??"",t.urls.base):nr(t,e)&&!e.content?.meta.hero?"":(0,Ve.S)(t,e)}function pa({content:t}){return t?.document.summary.symbols!==void 0}function ha(t,{content:e,title:n,edition:o}){const s=e?.document.summary.headings??[],a=(0,na.I)(e?.meta.outline,t.loaded.config.site.outline);if(!a)return[];const u=_=>_>=Math.max(2,a.from)&&_<=a.to,d=(_,P)=>_===n&&P<=1&&(e?.hasBanner===!0||!s.some(({level:R})=>R===1));return s.map(({level:_,id:P,text:R,label:S,kind:X=""})=>({level:_,id:P,href:`#${P.replaceAll("%","%25")}`,title:S?`${o.translate(S)} ${R}`.trim():R,kind:X})).filter(({level:_,id:P,title:R},S)=>u(_)&&P&&R&&!d(R,S))}function va(t,e,n){return(0,M.Dm)(t,e.edition).collections.flatMap(({id:o,title:s,pages:a,positions:u})=>{const d=u.get(e);if(d===void 0)return[];const[_=null,P=null]=[a[d-1],a[d+1]].map(R=>R&&n(R));return[{collection_id:o,collection_title:s,prev:_,next:P}]})}function ka(t,e){const n=t.series.get(e);if(!n)return null;const{series:o,position:s}=n,a=Math.max(0,Math.min(s-fn/2,o.parts.length-fn)),u=o.parts.slice(a,a+fn).map((d,_)=>({title:d.content?.meta.series?.label??d.title,url:d.url,position:a+_+1,current:d===e}));return{title:o.title,position:s+1,count:o.parts.length,parts:u}}function ga(t,e,n){const o=t.links.get(e),{previous:s,next:a}=_a(t,e,n),u=d=>d?{title:t.positions.get(d)?.node?.title??(0,Ge.K1)(d),url:d.url}:null;return{prev:u(o?.previous??s),next:u(o?.next??a)}}function _a(t,e,n){const o=t.positions.get(e);if(e.type==="front_page"&&(!o?.next||n.hasOnlyPathSidebars))return{previous:o?.previous,next:n.first?.page};if(o?.node||e.type!=="folder")return o??{};let[s]=n.arrange(t.lists.get(e)?.entries??[]);for(;s&&!s.page?.content;)[s]=n.arrange(s.children);return{previous:s?.page&&t.positions.get(s.page)?.previous,next:s?.page}}const ur=160,Ma=new Set(["tag","category","author"]);function ba(t,e){const n=e.content?.meta,o=e.type==="not_found",s=Ma.has(e.type)?`${e.edition.translate(`title.${e.type}`)}: `:"",a=n?.seoTitle??s+e.title,u=xa(t,e),d=o?"":t.urls.canonical((0,M.qe)(t,e).url)??"",_=e.content?.unpublished!==void 0||(n?.discoverability??"default")!=="default";return{title:a===t.title?a:`${a} | ${t.title}`,description:u,canonical_url:d,robots_noindex:o||e.type==="print"||_||!t.loaded.config.site.indexing,og_type:e.content&&e.type!=="front_page"?"article":"website",og_title:a,og_description:u,og_site_name:t.title,og_url:d,og_image:tr(t,e)?.url??""}}function xa(t,e){const n=e.content?.meta,o=e.type==="front_page"?t.description||n?.hero?.tagline:"",s=n?.seoDescription??n?.description??o;if(s)return s;const a=[...(0,M.zU)(e)];return a.length<=ur?a.join("")||t.description||e.title:`${a.slice(0,ur).join("").replace(/\s\S{0,20}$/,"")}\u2026`}const ya=/(?:^|\/)(?:acknowledge?ments|change-?log|code.of.conduct|contributing|imprint|licen[cs]e|notices?|privacy(?:.policy)?|terms)$/i;function Oa(t,e){const n=gn(e,(0,M.Dm)(t,e).navigations),o=(0,at.B)(La),s=_=>(0,Ge.Bq)(_).reduce((P,{page:R})=>Math.min(P,(R&&o(n).get(R))??P),Number.MAX_SAFE_INTEGER),a=Ea(t,n,(0,M.lt)(e)),u=a.filter(({page:_})=>_?.type==="page"),d=u[0]??a[0];return{first:d,start:u.find(({page:_})=>!ya.test(_?.key??""))??d,hasOnlyPathSidebars:Xt(e),arrange:_=>_.map(P=>({entry:P,rank:s(P)})).sort((P,R)=>P.rank-R.rank).map(({entry:P})=>{const R=P.page?.content&&t.positions.get(P.page)?.node;return R&&P.children.length===0?{...P,title:R.title}:P})}}function La(t){const e=new Map;for(const{page:n}of t.flatMap(({root:o})=>(0,Ge.Bq)(o)))n?.content&&!e.has(n)&&e.set(n,e.size);return e}function Ea(t,e,n){return e.flatMap(({root:o})=>(0,Ge.Bq)(o)).filter(({page:o})=>o&&o!==n&&!t.links.get(o)?.forward)}var wa=r(29506);async function Ta(t,e){const n=await Is(t.loaded.config.site.accent),o=new Map,s=new Te(t);return{render(a,u){const d=o.get(a.edition)??Pa(t,a.edition,e,{accent:n,checker:s});return o.set(a.edition,d),d(a,u)},wantedCopies:s.wantedCopies}}function Pa(t,e,n,o){const{language:s}=e.locale,a=(0,Vt.Xg)(t,s),u=Oa(t,e),d={summarise:a,order:u,relatedTo:Fs(t,e),diagramScript:n.features.diagrams?t.urls.file(Gt.dt):""},_=Cs(t,e,o.accent),P=js(t,e),R=u.start?.page?{title:u.start.title,url:u.start.page.url}:null,S=(0,wa.b)(e).map(Vt.uM),X=Object.fromEntries((0,M.Dm)(t,e).collections.map(({id:ce,title:me,description:Oe,pages:Ke})=>[ce,{title:me,description:Oe,count:Ke.length,items:Ke.map(a)}])),re={translate:e.translate,url:Fa(o.checker,e)};let Y;const ke={enumerable:!0,get:()=>Y??=e.pages.filter(M.yy).map(a)};return(ce,me)=>{const Oe=ma(t,ce,d),Ke=ce===(0,M.lt)(e),tt=ba(t,ce),ct=Ws(t,ce,tt,{breadcrumbs:Oe.breadcrumbs,feedUrl:_.feed_url,icons:P}),{listing:ht,posts:et,pagination:$t,archive:jt,author:Nt}=Ys(t,ce,a,u),{blogs:mn,books:dn,locales:ja,versions:Wa}=(0,an.k4)(t,ce),Ba={site:_,page:Oe,route:{type:ce.type,is_front_page:Ke,is_post_index:ce.type==="post_index",path:ce.route,url:ce.url},meta:Object.assign(tt,{head_tags:(0,zt.q)(ct)}),language:s,direction:(0,un.FR)(t,e.locale),navigation:(0,ln.u$)(t,ce),start:R,menus:Object.fromEntries(Object.entries((0,M.Dm)(t,e).menus).map(([Ua,{name:za,items:Va}])=>[Ua,{name:za,items:(0,ln.PA)(Va,ce)}])),collections:X,listing:ht,posts:et,pagination:$t,archive:jt,print:me??null,author:Nt,blogs:mn,books:dn,locales:ja,versions:Wa,taxonomies:S,not_found_pages:(0,an.dn)(t,ce),data:e.version.data};return n.render(Object.defineProperty(Ba,"pages",ke),re)}}function Fa(t,e){const n={edition:e,folder:e.version.sourceFolder},o=new Map;return s=>{if(s.startsWith("#"))return s;const a=o.get(s)??t.use((0,b.n)(t.site,n,(0,w.tb)(s)||s.startsWith("/")?s:`/${s}`,"link")).url;return o.set(s,a),a}}var $a=r(56340),Da=r(24467);async function Ra(t,e){const{options:n,diagnostics:o,store:s}=t,a={};return await o.attempt(async()=>{const u=a.setup=e.setup??await(0,Da.s)(t);if(!u)return;const{theme:d,dates:_}=u,P=new nt,R=Aa(t,u,P),S=new Ts,X=await Ms(R,u.workspace,S);if(!X)return;const re=[];for(const tt of X){_?.prepare(R,tt);const ct=await No(R,tt,s,ht=>{tt.ref===void 0&&P.add(ht)});re.push(await _?.dated(R,ct,n.audit===!0&&R.locales.length>1)??ct)}const Y=process.platform==="darwin"||process.platform==="win32",ke=Qo(R,{versions:re,translator:d.translator,features:d.features,diskIgnoresCase:Y}),ce=a.site=await eo(ke,(0,rt.zs)(ke,d));await Pe(ce),n.audit&&Me(ce),[...Sa(ce),...S.notices(u.loaded)].forEach(o.report),a.changes=await e.review?.(u,ce);const me=e.isPreview||e.writer?.()?await Ca(ce,n,e):ce,Oe=await Ta(me,d);a.emitInput={site:me,theme:d,renderer:Oe,workers:n.workers};const Ke=e.writer?.();Ke&&(a.manifest=await ne((0,rt.iS)(a.emitInput),Ke,{diagnostics:o,expected:ce.table.size,onProgress:n.onProgress}))}),a}async function Ca(t,e,{isPreview:n=!1}){const{config:o}=t.loaded;if(o.site.share_image!=="generate"&&!o.images.resize)return t;const{addPictures:s}=await r.e(7071).then(r.bind(r,97071));return s(t,{cacheFolder:(0,$a.q4)(e),workers:e.workers,isOnRequest:n})}function Aa({options:t,diagnostics:e},{loaded:n,urls:o},s){const{displayPath:a}=e,u=s.filter(e.report);return{loaded:n,urls:o,settings:Ia(t),locales:(0,Dt.l)(n.config),displayPath:a,report:u}}function Ia(t){return{inferTitles:t.inferTitles??!1,skipUntitledMarkdown:t.skipUntitledMarkdown??!1,skipLinkCheck:t.skipLinkCheck??!1,copyMarkdownSource:t.copyMarkdownSource??!0,drafts:t.drafts??!1,wholeRepository:t.wholeRepository??!1,now:new Date().toISOString()}}function Sa({current:{tree:t,sourceFolder:e,files:n},displayPath:o}){return xt(t,e,n.besidePages,o)}}),51142:((pe,z,r)=>{r.d(z,{W:()=>w});var p=r(73024),$=r(76760),E=r(56107),D=r(81221),F=r(38770);const M={label:"GitHub",file:"blob",folder:"tree",raw:"raw",edit:"edit"},g={label:"GitLab",file:"-/blob",folder:"-/tree",raw:"-/raw",edit:"-/edit"},L={label:"Bitbucket",file:"src",folder:"src",raw:"raw",edit:"src",editQuery:"?mode=edit"};function l(j,K,oe){const U=y(new URL(j),K,oe);if(!U)return;const G=(ee,N)=>`${j}/${ee}/${(0,D.O0)(K.name+(N&&`/${N}`))}`;return{label:U.label??new URL(j).hostname,url:j,name:j.slice(j.lastIndexOf("/")+1),fileUrl:ee=>G(U.file,ee),folderUrl:ee=>G(U.folder,ee),rawUrl:ee=>G(U.raw,ee),editUrl:ee=>K.kind==="branch"?G(U.edit,ee)+(U.editQuery??""):void 0,newIssueUrl(ee,N){if(U!==L)return U.edit===g.edit?`${j}/-/issues/new?${new URLSearchParams({"issue[title]":ee,"issue[description]":N}).toString()}`:`${j}/issues/new?${new URLSearchParams({title:ee,body:N}).toString()}`}}}function y({hostname:j,origin:K,pathname:oe},U,G){if(j.includes("github")||j.endsWith(".ghe.com"))return M;if(j.includes("gitlab")||j===G.CI_SERVER_HOST)return g;if(j==="bitbucket.org")return L;if(/codeberg|gitea|forgejo/.test(j))return{file:`src/${U.kind}`,folder:`src/${U.kind}`,raw:`raw/${U.kind}`,edit:"_edit"};if(K===G.GITHUB_SERVER_URL)return M;if(!/(?:azure|visualstudio|amazonaws)\.com$|bitbucket/.test(j))return{...oe.split("/").length>3?g:M,label:void 0}}var i=r(5447),f=r(33757),c=r(52869),b=r(82215),O=r(56957);const v={kind:"branch",name:"main"},k='Git will not read this repository, because another user owns it. If you trust it, run "git config --global --add safe.directory" with its path.';function w(j,K,oe){const U=(0,b.S)(oe),[G,ee]=(0,i.QS)(j,["rev-parse","--is-shallow-repository","--show-toplevel"],{env:oe}),N=ee!==void 0&&(0,F.R4)((0,$.resolve)(ee),j);if(N&&(0,$.resolve)(ee)===j&&(0,$.dirname)(j)!==j){const xe=w((0,$.dirname)(j),K,oe);if(xe.history!=="none"&&(0,F.R4)(xe.root,K)&&!(0,F.R4)(j,K))return{...xe,history:"none"}}const ue=xe=>xe!==void 0&&(0,F.R4)(xe,j),Me=N?(0,$.resolve)(ee):[U.workspace,K].find(ue)??(0,$.dirname)(j),ge=!N&&(0,O.aG)(j)!==void 0&&(0,i.Fv)(j,oe);let Te;return{root:Me,history:N?G==="true"?"shallow":"whole":"none",refusal:ge?k:void 0,forge(xe,Be){Te??=N?m(Me,U,oe):x(Me,U,oe);const Pe=xe?h(xe):void 0,Ce=Pe?.url??Te.url;if(Ce===void 0)return;const nt=Be?(0,f.JR)(Me,Be,oe):Pe?.ref??Te.ref??v,rt=l(Ce,nt,oe);return rt&&!Be?T(rt,Me,oe):rt}}}function m(j,K,oe){const U=(0,c.J)(j,oe),G=U?U.toLowerCase()===K.url?.toLowerCase():j===K.workspace;return{url:U??(G?K.url:void 0),ref:(0,f.jW)(j,oe,G?K.run:void 0,(0,f.ur)(oe))}}function x(j,K,oe){return K.url!==void 0&&j===(K.workspace??j)?{url:K.url,ref:K.run?.ref}:{url:void 0,ref:(0,f.ur)(oe)}}function h(j){const K=(0,c.n)(/^[\w-]+\/[\w.-]+$/.test(j)?`https://github.com/${j}`:j),[,oe,U]=/^(\w+:\/\/[^/]+\/[^/]+\/.+?)(?:\/-)?\/tree\/(.+)$/.exec(K??"")??[];return U?{url:oe,ref:{kind:"branch",name:(0,D.t4)(U)}}:{url:K,ref:void 0}}function T(j,K,oe){const U=new Map([["",void 0]]);function G(N){if(!U.has(N)){const ue=(0,p.existsSync)((0,$.join)(K,N,".git"));U.set(N,ue?{folder:N,forge:A((0,$.join)(K,N),oe)}:G((0,E.gN)(N)))}return U.get(N)}function ee(N,ue){const Me=G(N==="folderUrl"?ue:(0,E.gN)(ue));return Me?Me.forge?.[N](C(Me,ue))??j.folderUrl(Me.folder):j[N](ue)}return{...j,fileUrl:N=>ee("fileUrl",N),folderUrl:N=>ee("folderUrl",N),rawUrl:N=>ee("rawUrl",N),editUrl(N){const ue=G((0,E.gN)(N));return ue?ue.forge?.editUrl(C(ue,N)):j.editUrl(N)}}}function C({folder:j},K){return K.slice(j.length+1)}function A(j,K){const oe=(0,c.J)(j,K);if(oe===void 0||oe.endsWith(".wiki"))return;const U=(0,f.jW)(j,K);return U&&l(oe,U,K)}}),33757:((pe,z,r)=>{r.d(z,{JR:()=>D,OR:()=>M,jW:()=>E,rd:()=>$,ur:()=>F});var p=r(5447);function $(g){const[,L,l]=/^refs\/(?:(tags)|heads|remotes\/[^/]+)\/(.+)$/.exec(g)??[];return l===void 0||l==="HEAD"?void 0:{kind:L?"tag":"branch",name:l}}function E(g,L,l,y){const i=$((0,p.QS)(g,["symbolic-ref","--quiet","HEAD"],{env:L})[0]??"");if(i)return i;const f=["log","-1","--no-show-signature","--decorate=full","--format=%H%n%D"],[c,b=""]=(0,p.QS)(g,f,{env:L});if(l&&(l.commit===void 0||l.commit===c))return l.ref;const O=b.split(", ").flatMap(k=>$(k.replace(/^tag: /,""))??[]);return y??O.find(({kind:k})=>k==="tag")??l?.ref??O[0]??(c===void 0?void 0:{kind:"commit",name:c})}function D(g,L,l){const y=["refs/tags/","refs/heads/","refs/remotes/","refs/remotes/origin/"].map(f=>f+L),i=(0,p.QS)(g,["for-each-ref","--format=%(refname)",...y],{env:l});return $(y.find(f=>i.includes(f))??L)??{kind:"commit",name:L}}function F(g){const L=g.CI_COMMIT_BRANCH||g.CI_MERGE_REQUEST_SOURCE_BRANCH_NAME||g.CF_PAGES_BRANCH||g.VERCEL_GIT_COMMIT_REF||g.NETLIFY&&g.HEAD;return L?{kind:"branch",name:L}:void 0}function M(g,L){const l=(...c)=>(0,p.QS)(g,c,{env:L}).flatMap(b=>$(b)??[]),[y]=l("symbolic-ref","--quiet","refs/remotes/origin/HEAD"),[i]=l("symbolic-ref","--quiet","HEAD"),f=l("for-each-ref","--format=%(refname)","refs/heads/main","refs/heads/master");return(y??f.find(({name:c})=>c===i?.name)??f[0]??i)?.name}}),52869:((pe,z,r)=>{r.d(z,{J:()=>D,n:()=>E});var p=r(5447);const $=/^(?:(?:alt)?ssh\.)?(github|gitlab)(?:\.com)?(?:[-_]\w+)*$/;function E(F){const M=F.includes("://")?null:/^(?:[^/]*@)?([\w.-]{2,}):(?!\\)(.+)$/.exec(F),g=M?`ssh://${M[1]}/${M[2]}`:F.replace(/^git\+/,"");if(!URL.canParse(g))return;const L=new URL(g),l=L.pathname.replace(/\/+/g,"/").replace(/(?:\.git)?\/?$/,"");if(!(L.hostname===""||l===""||(l+L.search+L.hash).includes("@"))){if(/^https?:$/.test(L.protocol))return L.origin+l;if(/^(?:ssh|git|ssh\+git):$/.test(L.protocol))return`https://${L.hostname.toLowerCase().replace($,"$1.com")}${l}`}}function D(F,M){const g=new Map;for(const L of(0,p.QS)(F,["remote","--verbose"],{env:M})){const[,l="",y=""]=/^(.+?)\t(.+) \(fetch\)/.exec(L)??[],i=E(y);i&&g.set(l,i)}return g.get("origin")??g.get("upstream")??[...g.values()][0]}}),38214:((pe,z,r)=>{r.d(z,{C:()=>L});var p=r(73024),$=r.n(p),E=r(76760),D=r.n(E),F=r(73136),M=r.n(F);let g;function L(y){return g??=l((0,E.dirname)((0,F.fileURLToPath)(import.meta.url))),(0,E.join)(g,y)}function l(y){if((0,p.existsSync)((0,E.join)(y,"theme-docs")))return y;if((0,E.dirname)(y)===y)throw new Error("The package is incomplete: theme-docs/ is missing. Reinstall it.");return l((0,E.dirname)(y))}}),33441:((pe,z,r)=>{r.d(z,{F:()=>D});var p=r(76760),$=r.n(p),E=r(56107);function D(F,M){return{origin:{...F.origin,root:(0,p.join)(F.origin.root,M)},list:g=>F.list((0,E.uJ)(M,g)),kind:g=>F.kind((0,E.uJ)(M,g)),size:g=>F.size((0,E.uJ)(M,g)),read:g=>F.read((0,E.uJ)(M,g)),head:g=>F.head((0,E.uJ)(M,g)),linkTarget:g=>F.linkTarget((0,E.uJ)(M,g)),isTracked:g=>F.isTracked((0,E.uJ)(M,g))}}}),82215:((pe,z,r)=>{r.d(z,{S:()=>M,_:()=>L});var p=r(73024),$=r.n(p),E=r(33757),D=r(52869),F=r(56957);function M(i){const f=i.GITHUB_SERVER_URL||"https://github.com";return{url:i.GITHUB_REPOSITORY?(0,D.n)(`${f}/${i.GITHUB_REPOSITORY}`):void 0,workspace:(0,F.B3)(i),run:g(i)}}function g(i){const f=i.GITHUB_SHA,c=f?{ref:{kind:"commit",name:f}}:void 0;if(i.GITHUB_HEAD_REF)return l(i)?c:{ref:{kind:"branch",name:i.GITHUB_HEAD_REF}};const b=i.GITHUB_REF_TYPE==="tag"?"tags":"heads",O=(0,E.rd)(i.GITHUB_REF||`refs/${b}/${i.GITHUB_REF_NAME??""}`);return O&&!O.name.startsWith("gh-readonly-queue/")?{ref:O,commit:f}:c}function L(i){const{GITHUB_EVENT_NAME:f,GITHUB_BASE_REF:c,GITHUB_SHA:b}=i;if(f==="merge_group")return{base:y(i)?.merge_group?.base_sha??"",event:"queue"};if(!(f?/^pull_request(?:_target)?$/.test(f):c))return;const{base:O,head:v}=y(i)?.pull_request??{},k={base:O?.sha??c??"",head:v?.sha};return f==="pull_request_target"?{...k,event:"target"}:{...k,merge:f==="pull_request"?b:void 0}}function l(i){const f=y(i)?.pull_request?.head;return f!==void 0&&f.repo?.full_name!==i.GITHUB_REPOSITORY}function y(i){try{return JSON.parse((0,p.readFileSync)(i.GITHUB_EVENT_PATH??"","utf8"))}catch{return}}}),86621:((pe,z,r)=>{r.d(z,{p:()=>M,r:()=>F});var p=r(18115),$=r.n(p),E=r(76297),D=r.n(E);const F=$(),{transform:M}=D()}),78366:((pe,z,r)=>{r.d(z,{HX:()=>F,ZN:()=>M,yU:()=>g});var p=r(45617),$=r(86621);const E=new Set(["FunCall","Filter","In","Is"]),D=new Set(["Output","Include","Extends","Import","FromImport"]);class F extends $.r.compiler.Compiler{line=1;compile(l,y){if(this.line=l.lineno+1||this.line,E.has(l.typename)){const i=`firstMark + ${this.line}`;this._emit(`env.resume(${i}, (env.mark = ${i}, `),super.compile(l,y),this._emit("))");return}D.has(l.typename)&&this._emitLine(`env.mark = firstMark + ${this.line};`),super.compile(l,y)}compileExtends(l,y){super.compileExtends(l,y),this._emitLine("env.inherit(context, parentTemplate);")}compileInclude(l,y){this._emit(`${this.buffer} += env.include(`),this._compileExpression(l.template,y),this._emitLine(`, file, ${!!l.ignoreMissing}, context, frame);`)}_templateName(){return"file"}_emitLoopBindings(l,y,i,f){const c=`index: ${i} + 1, index0: ${i}, revindex: ${f} - ${i}, revindex0: ${f} - ${i} - 1`;this._emitLine(`frame.set("loop", { ${c}, first: ${i} === 0, last: ${i} === ${f} - 1, length: ${f} });`)}_emitFuncBegin(l,y){super._emitFuncBegin(l,y),this._emitLine("runtime = env.runtime;")}_emitFuncEnd(l){l||this._emitLine(`cb(null, ${this.buffer});`),this._closeScopeLevels(),this._emitLine("} finally {} }")}}class M extends $.r.parser.Parser{tokenizer;openLines=[];constructor(l){super(l),this.tokenizer=l}parseStatement(){this.openLines.push(this.tokenizer.lineno+1);const l=super.parseStatement();return this.openLines.pop(),l}}function g(L,l,y){let i;try{i=l.parseAsRoot(),y.compile(/\bsuper\b/.test(L)?(0,$.p)(i,[]):i);const f=y.getCode();return new Function(f),{code:f}}catch(f){const c=i?y.line:l.openLines.at(-1)??l.tokenizer.lineno+1,b=f.lineno??c;return{cause:(0,p.bD)(f).replace(/^(?:parse|compile)\w*: /,""),line:b}}}}),49579:((pe,z,r)=>{r.d(z,{Du:()=>b,Lt:()=>c,TG:()=>M,cL:()=>L,iR:()=>g,kg:()=>y,rg:()=>f});var p=r(56107),$=r(81221),E=r(96639),D=r(25208),F=r(18873);function M({urls:O},v){return{route:v,url:O.page(v),outputPath:O.outputPath(v)}}function g({urls:O},v){const k=`${v}${$.P0}.html`.slice(1);return{route:v+$.P0,url:O.file(k),outputPath:k}}function L({urls:O},v,k){const w=(0,p.uJ)(k.normalize());if((0,p.hs)(w)||/[?#\\\p{Cc}]|(?:^|\/)\.git(?:\/|$)/u.test(w))return;const m=k.endsWith("/")?`/${w}`:`/${w}`.replace(/\/index(?:\.html)?$/,"/"),x=l(v,k.endsWith("/")&&!m.endsWith("/")?`${m}/`:m),h=x===v.prefix?`${x}/`:x,T=h.slice(1);if(h.endsWith("/"))return{route:h,url:O.file(T),outputPath:`${T}index.html`};const C=/\.html?$/.test(h);return{route:h.replace(/\.html?$/,""),url:O.file(T),outputPath:C?T:`${T}.html`}}function l({version:O,locale:v,prefix:k},w){const m=w.toLowerCase().split("/"),h=!(O.policy.versionPath==="left-to-generator"&&O.ref===void 0)&&O.prefix!==""&&!m.includes(O.path.toLowerCase()),T=k!==O.prefix&&!m.includes(v.code.toLowerCase());return(h?O.prefix:"")+(T?k.slice(O.prefix.length):"")+w}function y(O,v,k){const w=v.version.conventions.addresses?.((0,D.TM)(O,k),(0,D.eX)(O,v.locale)),{fixedRoute:m}=k.input;return w?.map(h=>m===void 0?h:i(h,v.prefix+m))?.flatMap(h=>L(O,v,h)??[])??[]}function i(O,v){return v.endsWith("/")?v:v+(/\/$|\.html$/.exec(O)?.[0]??"")}function f(O,{defaultLocaleFolder:v,conventions:k,contents:w}){const m=[...w.values()].find(({path:h})=>(0,p.RY)(v,h)!==void 0);if(v===""||!m)return!1;const[x]=O.loaded.setsRoutes?[]:k.addresses?.((0,D.TM)(O,m),(0,D.eX)(O,m.locale))??[];return x?.split("/").includes(v)??!0}function c(O,{version:v,locale:k,prefix:w},m){if(m.input.fixedRoute!==void 0)return w+m.input.fixedRoute;const x=v.source===void 0?(0,p.RY)(v.namedFolder,m.file):void 0,h=x!==m.path;if(x===void 0||h&&m.locale!==k)return;const T=(0,E.wj)(x),C=h?(0,p.Vb)(m.key)==="index"?(0,p.uJ)((0,p.gN)(T),"index"):T:m.key,A=!h&&(k!==O.locales[0]||v.defaultLocaleFolder!==""),{slug:j}=m.meta,K=(j&&(0,F.W4)(j.value,b(O,(0,p.gN)(C))))??(0,F.aJ)(C,O.loaded.config.routes.strip_order_prefix);return(v.isCurrent||v.ref!==void 0?v.prefix:"")+(A?`/${(0,F.tF)(k.code)}`:"")+K}function b(O,v){return(0,F.aJ)((0,p.uJ)(v,"index"),O.loaded.config.routes.strip_order_prefix)}}),3085:((pe,z,r)=>{r.d(z,{D:()=>L,l:()=>l});var p=r(56107),$=r(49579),E=r(19112),D=r(86295),F=r(63359),M=r(45035),g=r(62847);function L(f,c,b){const O={blogs:[],blogOf:new Map,lists:[]};for(const[v,k]of[...c.version.blogFolders].sort(([w],[m])=>(0,F.n6)(w,m))){const w=c.pages.filter(T=>T.type==="post"&&T.content?.blogFolder===v);if(w.length===0)continue;const m=y(f,c,v,l(w.filter(E.yy)),b),x=T=>T.content?.meta.pinned===!0,h=(0,D.y0)(f,m.index,[...m.posts.filter(x),...m.posts.filter(T=>!x(T))],k);O.blogs.push(m),O.lists.push(...h,[m.archive,{posts:m.posts}]);for(const T of[...h.map(([C])=>C),m.archive,...w])O.blogOf.set(T,m);for(const T of w.flatMap(({key:C})=>[...(0,p.Zv)(C)]))T.length>v.length&&c.folderPages.set(T,m.index)}return O}function l(f){const c=b=>b.content?.meta.date?.value??"";return f.toSorted((b,O)=>(0,F.n6)(c(O),c(b))||(0,F.n6)(b.key,O.key))}function y(f,c,b,O,v){const k=i(f,c,b),w=`${(0,$.Du)(f,b)}archive/`,m=(0,D.vT)(f,c,{type:"archive",route:w,title:c.translate("title.archive")}),x=[k,m,...v].map(T=>(0,M.RM)({title:T.title,page:T})),h=c.byKey.get(E.Qo);return h&&h!==k&&x.unshift((0,M.RM)({title:c.translate("title.home"),page:h})),{folder:b,index:k,archive:m,posts:O,navigation:{root:(0,M.RM)({title:k.title},x)}}}function i(f,c,b){const O=(0,p.uJ)(b,"index"),v=(0,$.Du)(f,b),k=/^blogs?$/i.test((0,p.Vb)(b))?c.translate("title.blog"):(0,F.Aw)((0,p.Vb)(b));return[c.byKey.get(O),(0,g.F)(f,c,v)].find(m=>m?.type==="post_index")??(0,D.vT)(f,c,{type:"post_index",key:O,route:v,title:k})}}),73025:((pe,z,r)=>{r.d(z,{I:()=>w,f:()=>m});var p=r(81122),$=r(90299),E=r(86153),D=r(56107),F=r(95514),M=r(19112),g=r(86295),L=r(56802),l=r(69428),y=r(63359),i=r(25243),f=r(45035),c=r(62847),b=r(18873),O=r(3085);const v={type:"tag",folder:"tags",namesOf:({content:A})=>A?.meta.tags.map(({value:j})=>j)??[]},k={type:"category",folder:"categories",namesOf:({content:A})=>A?.meta.categories??[]};function w(A){return A.normalize().toLowerCase().replace(/[\s_-]+/g,"-")}function m(A,j,K){const oe=K.pages.filter(({content:Pe})=>Pe&&Pe.meta.tags.length+Pe.meta.categories.length+Pe.meta.authors.length>0),U=T(j,K),G={type:"author",folder:"authors",namesOf:Pe=>Pe.type==="post"?U(Pe).map(({id:Ce})=>Ce):[],titleOf:(Pe,Ce)=>U(Ce).find(({id:nt})=>nt===Pe)?.name},ee=x(A,K,v,oe),N=x(A,K,k,oe),ue=x(A,K,G,oe),Me=(Pe,Ce,{terms:nt})=>[...new Set(Ce.namesOf(Pe).flatMap(rt=>nt.get(w(rt))??[]))],ge=Pe=>U(Pe).map(Ce=>({...Ce,page:Pe.type==="post"?ue.terms.get(w(Ce.id))?.page:void 0})),Te=new Map(oe.map(Pe=>[Pe,{tags:Me(Pe,v,ee),categories:Me(Pe,k,N),authors:ge(Pe)}])),xe=new Map([...Te.values()].flatMap(Pe=>Pe.authors.map(Ce=>[Ce.page,Ce])).reverse()),Be=ue.lists.map(([Pe,Ce])=>[Pe,{...Ce,author:xe.get(Ce.paging?.pages[0]??Pe)}]);return{terms:{tag:ee.terms,category:N.terms,author:ue.terms},indexes:{tags:ee.index,categories:N.index,authors:ue.index},ofPages:Te,lists:[...ee.lists,...N.lists,...Be]}}function x(A,j,K,oe){const U=h(K,(0,O.l)(oe.filter(M.yy))),G=new Map;for(const{name:xe}of U.values())G.set((0,b.tF)(xe),(G.get((0,b.tF)(xe))??0)+1);const[ee=p.i]=j.version.blogFolders.values(),N=new Map,ue=[];for(const[xe,{name:Be,members:Pe}]of U){const Ce=(0,b.tF)(Be),nt=G.get(Ce)===1||Ce===xe?"":`-${(0,$.q)(xe).slice(0,6)}`,rt=`/${K.folder}/${Ce}${nt}/`,Xe=[...Pe],st=Xe[0]&&K.titleOf?.(Be,Xe[0])||Be,ft=(0,c.F)(A,j,rt),ot=ft?.content?ft:(0,g.vT)(A,j,{type:K.type,route:rt,title:st});ot.content||ue.push(...(0,g.y0)(A,ot,Xe,ee)),N.set(xe,{name:Be,page:ot,pages:Xe})}if(N.size===0)return{terms:N,lists:ue};const Me=j.translate(`title.${K.folder}`),ge=(0,g.MA)(A,j,{type:"taxonomy",route:`/${K.folder}/`,title:Me}),Te=[...N.values()].map(({name:xe,page:Be,pages:Pe})=>({...(0,f.RM)({title:Be.content?xe:Be.title,page:Be}),count:Pe.length}));return K.titleOf&&Te.sort((xe,Be)=>(0,y.n6)((0,y.XX)(xe.title),(0,y.XX)(Be.title))),{terms:N,index:ge,lists:ge?[...ue,...(0,g.fi)(A,ge,Te)]:ue}}function h(A,j){const K=new Map;for(const oe of j)for(const U of A.namesOf(oe)){const G=K.get(w(U))??{name:U,members:new Set};K.set(w(U),G),G.members.add(oe)}return new Map([...K].sort(([oe],[U])=>(0,y.n6)((0,y.XX)(oe),(0,y.XX)(U))))}function T(A,j){const{loaded:K}=A.site,oe=new Map,U=(G,ee)=>{const N=G?(0,L.n)(A.site,{edition:j,folder:(0,D.gN)(ee)},G,"image"):void 0;return N&&!N.fault?A.use(N).url:void 0};for(const G of j.version.blogFolders.keys()){const ee=(0,i.Lc)(j,G,["authors.yml"]),N=ee?.values??{};for(const[ue,Me]of Object.entries((0,E.OW)(N.authors)?N.authors:N)){if(!ee||!(0,E.OW)(Me))continue;const ge=U((0,F.b6)(Me.avatar??Me.image_url??Me.imageURL??Me.picture),ee.file);oe.set(ue,{id:ue,name:(0,F.b6)(Me.name)??ue,website:C((0,F.b6)(Me.url)),avatar:ge})}}for(const[G,{name:ee,url:N,avatar:ue}]of Object.entries(K.config.authors)){const Me=(ge,Te,xe)=>Te&&A.check((0,l.N)(j),Te,xe,K.placeOf("authors",G,ge)).url;oe.set(G,{id:G,name:ee,website:Me("url",N,"link"),avatar:Me("avatar",ue,"image")})}return G=>(G.content?.meta.authors??[]).map(({name:ee,url:N,avatar:ue})=>oe.get(ee)??{id:ee,name:ee,website:C(N),avatar:U(ue,G.content?.file??"")})}function C(A){return A!==void 0&&/^https?:\/\//i.test(A)?A:void 0}}),96639:((pe,z,r)=>{r.d(z,{RH:()=>Ae,$E:()=>at,Qr:()=>We,dK:()=>wt,eo:()=>mt,wj:()=>bt});var p=r(57975),$=r(81400),E=r(56107),D=r(93132),F=r(86153),M=r(90761),g=r(81221),L=r(97033);const l="a date such as 2024-03-01 or 2024-03-01T09:30:00Z",y=/^(?:git(?: created| last modified)?|created|last modified)$/i,i=/^(\d{4})[-_.](\d\d?)[-_.](\d\d?)(?!\d)/,f=/(?:^|\/)(\d{4})\/(\d\d?)\/(\d\d?)(?:\/[^/]+\/(?:index|readme)\.[^/]+|[-/][^/]+|\.[a-z][^/]*)$/i,c="january february march april may june july august september october november december".split(" "),b=new Map(Object.entries({z:0,ut:0,utc:0,gmt:0,est:-5,edt:-4,cdt:-5,mst:-7,mdt:-6,pst:-8,pdt:-7,cet:1,cest:2,jst:9,kst:9})),O=80,v=/^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? /,k=/(?:t|,? (?:at )?)(?<hour>\d\d?)(?::(?<minute>\d\d)(?::(?<second>\d\d)(?:[.,](?<fraction>\d+))?)?|(?= ?[ap]\.?m))(?: ?(?<half>[ap])\.?m\.?)? ?(?<zone>[a-z]{1,4})?(?: ?(?<sign>[+-])(?<hours>\d\d?):?(?<minutes>[0-5]\d)?)?(?: \([a-z ]+\)| [a-z]{3,4})?$/,w=[/^(?<year>\d{4})[-/.年년] ?(?<month>\d\d?)[-/.月월] ?(?<day>\d\d?)[.日일]?$/,/^(?<year>\d{4})(?<month>\d\d)(?<day>\d\d)$/,/^(?<year>\d{4})[- /](?<month>[a-z]+)[- /](?<day>\d\d?)$/,/^(?<month>[a-z]+)\.?[- ](?<day>\d\d?)(?:st|nd|rd|th)?(?:, ?|[- ])(?<year>\d{4})$/,/^(?<day>\d\d?)(?:st|nd|rd|th|\.)?[- /](?:of )?(?<month>[a-z]+)\.?,?[- /](?<year>\d{4})$/],m=/^(\d\d?)[-/.] ?(\d\d?)[-/.] ?(\d{4})$/;function x(V){const Q=Ie=>(0,F.OW)(Ie.value)||Ie.boolean()!==void 0||y.test(Ie.text()??"")?void 0:h(V,Ie,l),se=V.field("updated_at"),ae=["none","git"].find(Ie=>Ie===se?.text()),ve=se&&!ae?h(V,se,`"none", "git" or ${l}`):void 0;return{date:V.first("date",Q)??T(V.file),updated:ae?void 0:ve??V.first("updated",Q),updatedSource:ae}}function h(V,Q,se){const ae=C(Q.text()??"");if(!ae)V.ignore(Q,se);else{if("iso"in ae)return{value:ae.iso,day:ae.day,line:Q.line};{const ve=`"${(0,L.ak)(Q.pointer)}" is ${(0,D.h)(Q.value)}, which is ambiguous, so it is ignored. Write ${ae.either.join(" or ")}.`;V.report((0,$.$e)("date-ambiguous",ve,{file:V.file,line:Q.line}))}}}function T(V){const[Q="",se=""]=V.split("/").reverse();for(const ae of[i.exec(Q),i.exec(se),f.exec(V)]){const ve=ae&&A(Number(ae[1]),Number(ae[2]),Number(ae[3]));if(ve)return{value:`${ve}T00:00:00.000Z`,day:ve,line:1}}}function C(V){if(V.length>O)return;const Q=V.normalize("NFKC").toLowerCase().trim().replace(/\s+/g," ").replace(v,""),se=k.exec(Q),ae=se?.groups?K(se.groups):0,[ve,Ie]=j(Q.slice(0,se?.index));if(!(ve===void 0||ae===void 0))return Ie!==void 0?{either:[ve,Ie]}:{iso:new Date(Date.parse(ve)+ae).toISOString(),day:ve}}function A(V,Q,se){const ae=new Date(Date.UTC(V,Q-1,se));return V>=1e3&&ae.getUTCMonth()===Q-1&&ae.getUTCDate()===se?ae.toISOString().slice(0,10):void 0}function j(V){for(const ve of w){const{year:Ie,month:Qe,day:ut}=ve.exec(V)?.groups??{};if(Qe===void 0)continue;const W=Number(Qe)||c.findIndex(le=>Qe.length>=3&&le.startsWith(Qe))+1,te=A(Number(Ie),W,Number(ut));return te===void 0?[]:[te]}const[,Q=0,se=0,ae=0]=m.exec(V)?.map(Number)??[];return[...new Set([A(ae,Q,se),A(ae,se,Q)])].filter(ve=>ve!==void 0)}function K(V){const[Q=0,se=0,ae=0]=[V.hour,V.minute,V.second].map(te=>Number(te??0)),ve=b.get(V.zone??"utc"),Ie=Number(V.hours??0);if(ve===void 0||Q>(V.half?12:23)||se>59||ae>60||Ie>14)return;const Qe=V.sign?+`${V.sign}1`*(Ie*60+Number(V.minutes??0)):ve*60,ut=V.half?Q%12+(V.half==="p"?12:0):Q,W=Number((V.fraction??"").slice(0,3).padEnd(3,"0"));return((ut*60+se-Qe)*60+ae)*1e3+W}const oe={title:[],description:["summary","excerpt"],"seo.title":["seoTitle","seo_title"],"seo.description":["seoDescription","seo_description"],search:["!search_exclude","!search.exclude","pagefind","!exclude_search","!excludeFromSearch","searchable"],keywords:["search.keywords","search_keywords","seo.keywords"],"search.boost":["search_boost","boost"],discoverability:[],unlisted:[],index:["!noindex"],sitemap:["!sitemap.disable","!sitemap_exclude"],deprecated:[],path:[],slug:[],id:[],redirect_from:["redirectFrom"],redirect_to:[],aliases:[],slug_history:["slugHistory"],order:["nav_order","sidebar_position","weight","sidebar.order","navigation.order","eleventyNavigation.order"],navigation:["!nav_exclude","!sidebar.hidden","!toc_hide"],"navigation.title":["sidebar_label","sidebar.label","sidebarTitle","linkTitle","nav_title"],"navigation.badge":["sidebar.badge","sidebar.badge.text"],list_children:[],prev:[],next:[],banner:["banner.content"],head:[],layout:[],outline:["tableOfContents","toc","aside","!hide_table_of_contents","!notoc"],"outline.from":["toc_min_heading_level","tableOfContents.minHeadingLevel"],"outline.to":["toc_max_heading_level","tableOfContents.maxHeadingLevel"],wide:[],hide:[],edit_url:["custom_edit_url","editUrl","editURL","editLink"],feedback:["!hide_feedback"],date:["date.created","publishedAt","published_at","datePublished","publishDate","pubDate","published"],updated_at:[],updated:["date.updated","last_update","last_update.date","lastmod","last_modified_at","lastUpdated","updatedAt","updatedDate","dateModified"],tags:["tag","taxonomies.tags"],category:["categories","taxonomies.categories"],topics:["topic"],author:["authors"],series:[],seriesOrder:["series_order","series_weight"],pinned:["pin","sticky","recommend"],related:["recommend"],cover:["cover.image","cover.src","image","image.src","image.path","image.url","cover_image","heroImage"],coverAlt:["cover.alt","image.alt","cover_alt","imageAlt"],featured_image:[],hero:[],features:[],meta:[],data:[]};var U=r(14771);const G=new Map(Object.entries(oe).map(([V,Q])=>[V,[V,...Q].map(se=>({path:se.replace("!","").split("."),isOpposite:se.startsWith("!")}))]));class ee{file;report;root;constructor(Q,se,ae){this.root=new U.D(Q),this.file=se,this.report=ae}first(Q,se){for(const{path:ae,isOpposite:ve}of G.get(Q)??[]){const Ie=ae.reduce((ut,W)=>ut?.child(W),this.root),Qe=Ie&&se(Ie,ve);if(Qe!==void 0)return Qe}}field(Q){return this.first(Q,se=>se)}expect(Q,se,ae){return this.first(Q,(ve,Ie)=>{const Qe=ae(ve,Ie);return Qe===void 0&&ve.pointer===`/${Q}`&&this.ignore(ve,se),Qe})}text(Q){return this.first(Q,se=>se.written())?.value}flag(Q){return this.first(Q,N)}list(Q,se=ae=>ae.written()){return this.first(Q,ve=>{const Ie=ve.items().flatMap(Qe=>se(Qe)??[]);return Ie.length>0?Ie:void 0})??[]}ignore(Q,se,ae=""){const ve=`"${(0,L.ak)(Q.pointer)}" is ${(0,D.h)(Q.value)}, so it is ignored. Write ${se}.${ae}`;this.report((0,$.$e)("front-matter-value",ve,{file:this.file,line:Q.line}))}}function N(V,Q){const se=V.boolean();return se===void 0?void 0:se!==Q}function ue(V){const Q={};for(const se in V)V[se]!==void 0&&(Q[se]=V[se]);return Q}var Me=r(64038);const ge=/^\S+\.(?:a?png|avif|gif|ico|jpe?g|svg|webp)(?:[?#]\S*)?$|^(?:https?:)?\/\S+$/i,Te={meta:["name","property","content"],link:["rel","href","hreflang","type","title"]},xe=/^(?:alternate|author|canonical|license|me)$/;function Be(V){return{cover:V.first("cover",Q=>Q.written()),coverAlt:V.text("coverAlt"),featuredImage:V.expect("featured_image","an image's path or URL",Q=>Q.written()),deprecated:V.first("deprecated",Ce),banner:V.first("banner",Q=>ge.test(Q.text()??"")?void 0:Q.written()),head:V.field("head")?.items().flatMap(ft)??[],previous:V.first("prev",Pe),next:V.first("next",Pe),hero:V.first("hero",rt),features:V.field("features")?.items().flatMap(st)??[]}}function Pe(V){return V.value===!1?!1:(V.child("link","url")??V).written()}function Ce(V){if((0,F.OW)(V.value))return ue({successor:V.child("successor","replacedBy","replaced_by","supersededBy","by","link")?.written(),message:V.child("message","reason")?.text()});const Q=V.boolean();if(Q!==void 0)return Q?{}:void 0;const se=V.written();if(se)return nt(se.value)?{successor:se}:{message:se.value}}function nt(V){return V.includes(" ")?(0,E.sl)((0,g.iM)(V).path)&&!/^[^./]* /.test(V):!/^v?\d[\d.x-]*$/.test(V)}function rt(V){if(!(0,F.OW)(V.value))return;const Q=(V.child("actions")?.items()??[]).flatMap(se=>{const ae=se.child("text","label")?.text(),ve=se.child("link","url","href")?.written();return ae!==void 0&&ve?[{text:ae,link:ve}]:[]});return ue({name:V.child("name","title")?.text(),text:V.child("text")?.text(),tagline:V.child("tagline")?.text(),image:Xe(V.child("image")),actions:Q})}function Xe(V){const Q=(V?.child("src","light","file")??V)?.written();return Q&&ue({src:Q,dark:V?.child("dark")?.written(),alt:V?.child("alt")?.text()??""})}function st(V){const Q=V.child("title")?.text();if(Q===void 0)return[];const se=V.child("details","description")?.text(),ae=Xe(V.child("icon"))?.src,ve=ge.test(ae?.value??""),Ie=ve||/[a-z<]/i.test(ae?.value??"")?void 0:ae?.value;return[ue({title:Q,details:se,link:V.child("link")?.written(),icon:Ie,image:ve?ae:void 0})]}function ft(V){const[Q,se]=Array.isArray(V.value)?V.items():[V.child("tag"),V.child("attributes","attrs")],ae=Q?.text();if(ae!=="meta"&&ae!=="link"||!se||!(0,F.OW)(se.value))return[];const ve={};for(const Le of Te[ae]){const De=se.child(Le)?.text();De!==void 0&&(ve[Le]=De)}const{name:Ie,property:Qe,content:ut,rel:W="",href:te=""}=ve;return(ae==="meta"?ut&&(Ie??Qe):xe.test(W)&&/^https?:\/\//i.test(te))?[{tag:ae,attributes:ve}]:[]}const ot=["default","noindex","delist"];function gt(V,Q,se){const ae=new ee(V,Q,se);return ue({title:ae.expect("title","text, in quotes if it has brackets",ve=>ve.text()),description:ae.expect("description","text, in quotes if it has brackets",ve=>ve.written())?.value,seoTitle:ae.text("seo.title"),seoDescription:ae.text("seo.description"),...xt(ae),keywords:ae.first("keywords",_t),searchBoost:ae.first("search.boost",ve=>ve.number()),...H(ae),order:ae.expect("order","a number",ve=>ve.number()),navigationTitle:ae.text("navigation.title"),navigationBadge:ae.text("navigation.badge"),listsChildren:ae.first("list_children",ve=>ve.boolean()),layout:ae.text("layout"),...(0,Me.p)(ae),...x(ae),...ne(ae),pinned:ae.expect("pinned","true or false",vt)??!1,...Be(ae),meta:Mt(ae),data:ae.field("data")?.value})}function _t(V){const Q=V.items().flatMap(se=>se.written()?.value??[]);return Q.length>0?Q:void 0}function vt(V){const Q=V.number();return Q===void 0?V.boolean():Q>0}function Mt(V){const Q=V.field("meta");if(!Q||Array.isArray(Q.value))return{};if(!(0,F.OW)(Q.value))return V.ignore(Q,"keys with text, numbers, true, false or null"),{};const se=Object.entries(Q.value).flatMap(([ae,ve])=>typeof ve!="object"||ve===null?[[ae,ve]]:(V.ignore(Q.child(ae)??Q,'text, a number, true, false or null, or move it under "data"'),[]));return Object.fromEntries(se)}function xt(V){const Q=V.flag("unlisted")===!0,se=V.first("index",(Qe,ut)=>Qe.number()===void 0?N(Qe,ut):void 0),ae=Q?"delist":se===!1?"noindex":"default",ve=yt(V),Ie=ve==="default"?ae:ve;return{discoverability:Ie,inSitemap:Ie!=="delist"&&se!==!1&&V.flag("sitemap")!==!1,inSearch:Ie!=="delist"&&V.flag("search")!==!1,inNavigation:V.flag("navigation")??!Q}}function yt(V){const Q=V.field("discoverability"),se=Q?.text()?.toLowerCase()??"",ae=ot.find(ve=>ve===se);return Q&&!ae&&V.ignore(Q,'"default", "noindex" or "delist"',(0,M.a)((0,M.p)(se,ot))),ae??"default"}function H(V){const Q=ae=>{const ve=ae.written();if(ve&&B(ve.value)===void 0)return ve;V.ignore(ae,'a path on this site, with no "..", query or fragment')},se=V.list("aliases").filter(({value:ae})=>ae.startsWith("/")&&B(ae)===void 0);return{path:I(V),slug:V.first("slug",Q),id:V.expect("id","a name",ae=>ae.written()),redirectFrom:[...V.list("redirect_from",Q),...se.map(ae=>({...ae,isAlias:!0}))],redirectTo:V.list("redirect_to").find(({value:ae})=>!(0,g.Pq)(ae)),slugHistory:V.list("slug_history",Q)}}function I(V){const Q=V.field("path");if(!Q)return;const se=Q.written(),ae=se?B(se.value)??Z(se.value):"is not text";if(ae===void 0)return se;const ve=`"path" is ${(0,D.h)(Q.value)}, which ${ae}. Write a route such as "guides/install".`;V.report((0,$.z3)("front-matter-path",ve,{file:V.file,line:Q.line}))}function B(V){const Q=(0,g.t4)(V);return/^(?:[a-z][a-z\d+.-]*:)?\/\//i.test(V)?"is a URL":/[?#]/.test(V)?"has a query or a fragment":/[\\\p{Cc}]/u.test(Q)?"holds a backslash or a control character":Q.split("/").includes("..")?'holds ".."':void 0}function Z(V){return V.startsWith("/")||V.endsWith("/")?"starts or ends with a slash":V.split("/").some(Q=>Q===""||Q===".")?"has an empty segment":void 0}function ne(V){const Q=V.expect("seriesOrder","a number",se=>se.number());return{tags:de(V,"tags"),categories:de(V,"category").map(({value:se})=>se),topics:de(V,"topics").map(({value:se})=>se),authors:V.first("author",se=>se.items().flatMap(ae=>be(ae)??[]))??[],series:V.first("series",se=>we(se,Q)),seriesOrder:Q,related:V.list("related",ye)}}function de(V,Q){const se=V.first(Q,ve=>{const Ie=ve.items().flatMap(Qe=>{const ut=(Qe.child("name","label","title","slug","id")??Qe).text();return ut===void 0?[]:(Qe===ve&&typeof Qe.value=="string"&&ve.pointer!=="/category"?ut.split(/[,，、]/):[ut]).map(te=>({value:te.trim(),line:Qe.line}))});return Ie.length>0?Ie:void 0}),ae=new Set([""]);return(se??[]).filter(({value:ve})=>!ae.has(ve)&&ae.add(ve))}function ye(V){if(!(V.pointer==="/recommend"&&(V.boolean()??V.number())!==void 0))return(V.child("id","path","link","url")??V).written()}function be(V){const Q=(V.child("name","key","id")??V).written()?.value;if(Q===void 0)return;const se=(...ae)=>{const ve=V.child(...ae),Ie=(ve?.child("src")??ve)?.text();return Ie===void 0||(0,g.Pq)(Ie)?void 0:Ie};return ue({name:Q,url:se("url","link","to"),avatar:se("avatar","image_url","image","picture")})}function we(V,Q){const[se]=V.items(),ae=(se?.child("id","name","title")??se)?.written()?.value;if(!(!se||ae===void 0))return ue({id:ae,title:se.child("title","name")?.text(),index:se.child("index","order","part")?.number()??Q,label:se.child("label")?.text()})}var Fe=r(11428),Ue=r(19112),He=r(51029),Ye=r(21928);const Ze=new WeakMap;function We({faults:V}){return V.some(({severity:Q})=>Q==="error")}function Ae(V,Q,se){const{id:ae,path:ve,pathInFolder:Ie,isDocs:Qe}=se.input,ut={file:ae,path:ve,pathInFolder:Ie,isDocs:Qe},{meta:W,status:te}=Lt(ut,se.head.frontMatter,Q);if(te.said&&Q.report(te.said),te.status==="withheld"||te.status==="draft"&&!V.settings.drafts){const $e=te.status==="withheld"?te.reason:"it is a draft";Q.files.publication.withhold(ae,{kind:"unpublished",reason:$e});return}const{locale:le=V.locales[0],path:Le}=(0,He.D)(ut.path,V.locales),De=ae===Q.readme?Ue.Qo:bt(Le),Ee=te.status==="draft"?"draft":void 0;return{...ut,...se,key:De,locale:le,meta:W,unpublished:Ee}}function at(V,Q,se){const[ae,ve]=[Q.head.frontMatter,se.summary.frontMatter],{meta:Ie,faults:Qe}=Lt(Q,(0,p.isDeepStrictEqual)(ae.values,ve.values)?ae:ve,V),W={...Q,...{title:"",titleIsInferred:!1,hasBanner:!1},document:se,meta:Ie,faults:[...se.summary.diagnostics,...Qe]};return Ie.redirectTo?W:(0,Ye.R)(V,W)}function bt(V){return V.replace(E.MI.test(V)?E.MI:/\.[^./]+$/,"")}function wt(V,{file:Q}){return(0,E.fs)(Q)||V.policy.mdxPages==="optional"&&(0,E.je)(Q)==="mdx"}function mt(V,{file:Q},se){if((0,E.fs)(Q)){const ve=`This notebook is not a page, because ${se}. Mend that, or add it to "exclude".`;return V.report((0,$.Cv)([],(0,$.lm)("page-notebook",ve,{file:Q})))}V.files.publication.withhold(Q,{kind:"unpublished",reason:se,isPlainFile:!0});const ae=`This MDX file is not a page, because ${se}. Mend that to publish it, or add it to "exclude".`;V.report((0,$.Cv)([],(0,$.lm)("page-mdx",ae,{file:Q})))}function Lt(V,Q,{conventions:se,policy:ae}){const ve=Ze.get(Q);if(ve&&(ve.conventions===se||!(ve.conventions.frontMatter??se.frontMatter)))return ve;const Ie=se.frontMatter?.({...V,frontMatter:Q.values}),Qe=Ie?{...Q,values:Ie}:Q,ut=[],W=gt(Qe,V.file,le=>{const Le=ae.reporting==="lenient"&&/^front-matter-(?:value|path)$/.test(le.code);ut.push(Le?{...le,severity:"notice"}:le)}),te={conventions:se,meta:W,status:(0,Fe.r)(Qe,V.file),faults:ut};return Ze.set(Q,te),te}}),25208:((pe,z,r)=>{r.d(z,{TM:()=>F,eQ:()=>E,eX:()=>D});var p=r(51029),$=r(50924);function E(M,g,L){const l=[...g],y=l.filter(b=>b.locale===L);if(L===M.locales[0])return y;const i=new Set(y.map(({key:b})=>b)),f=(0,$.D)(M,l),c=b=>b.locale===M.locales[0]&&!i.has(b.key)&&!f.has(b);return[...y,...l.filter(c)]}function D(M,g){return{code:g.code,isDefault:g===M.locales[0]}}function F(M,g){const{file:L,isDocs:l,title:y,meta:i,document:f}=g,c=(0,p.D)(g.pathInFolder,M.locales);return{file:L,path:(0,p.D)(g.path,M.locales).path,pathInFolder:c.locale===g.locale?c.path:g.pathInFolder,isDocs:l,frontMatter:f.summary.frontMatter.values,title:y,date:i.date?.value}}}),51029:((pe,z,r)=>{r.d(z,{D:()=>E,l:()=>$});var p=r(56107);function $(D){const[F={code:"",language:D.site.locale,label:""},...M]=D.locales;return[F,...M]}function E(D,F){for(const M of F){if(M.code==="")break;const g=M.code.toLowerCase(),L=D.slice(0,g.length+1).toLowerCase();if(L===g||L===`${g}/`)return{locale:M,path:D.slice(g.length+1)};const l=((0,p.fs)(D)?/\.\w+$/:p.MI).exec(D)?.[0]??"";if(l!==""&&D.toLowerCase().endsWith(`.${g}${l.toLowerCase()}`))return{locale:M,path:D.slice(0,-(g.length+1+l.length))+l}}return{path:D}}}),21928:((pe,z,r)=>{r.d(z,{N:()=>i,R:()=>f});var p=r(86153),$=r(72020),E=r(81221),D=r(95514);const F=40,M=["location","redirect","redirect_url","redirect_to","new_url","destination","target","to"],g=/^ *(```|~~~)[^]*?^ *\1|`[^`\n]*`|^(?: {4}|\t).*|<!--[^]*?-->/gm,L=/<meta\s(?=[^<>]*http-equiv=["']?refresh)[^<>]*?content=(?:"([^"]*)"|'([^']*)')/i,l=/<Redirect\s+to=\{?\s*(?:useBaseUrl\()?["'`]([^"'`$]+)["'`]/,y=/\b(?:location(?:\.href)?\s*=|location\.(?:replace|assign)\(|router\.go\()\s*["']([^"']+)["']\s*(?:[;)<\n]|$)/;function i({policy:k},{meta:w}){return k.redirectingPage==="redirect"&&w.redirectTo!==void 0}function f({policy:k},w){const{summary:m}=w.document;if(k.redirectingPage!=="redirect"||m.wordCount>F)return w;const x=c(m.frontMatter.values)??O(w);return x===void 0||(0,E.Pq)(x)?w:{...w,meta:{...w.meta,redirectTo:{value:x,line:1},inSearch:!1,inSitemap:!1},faults:w.faults.filter(({code:h})=>h!=="html-removed")}}function c(k){if(/redirect|forward/i.test((0,D.b6)(k.template)??(0,D.b6)(k.layout)??""))return M.map(m=>(0,D.b6)(k[m])).find(Boolean);const w=b(k.head).find(m=>(0,D.b6)(m["http-equiv"])?.toLowerCase()==="refresh");return v((0,D.b6)(w?.content))}function b(k){return Array.isArray(k)?k.flatMap(b):(0,p.OW)(k)?[k,...Object.values(k).flatMap(b)]:[]}function O({input:k,file:w}){const x=((0,$.g7)(k.read().bytes,w,()=>{})??"").replace(/<script\b[^]*?<\/script>|<meta\s[^<>]*>/gi,A=>A.replace(/\s+/g," ")).replace(g,"").replace(/\{\{\s*(["'])([^"']*)\1[^{}]*\}\}/g,"$2").replace(/\{\{\s*site\.(?:base)?url\s*\}\}/g,""),h=L.exec(x),T=/<script\b[^]*?<\/script>/i.exec(x)?.[0].replace(/^.*\b(?:if|function|click)\b.*$/,""),C=v(h?.[1]??h?.[2])??l.exec(x)?.[1]??y.exec(T??"")?.[1];return C?.includes("{")?void 0:C}function v(k){return/^\s*[\d.]+\s*[;,]\s*(?:url\s*=\s*)?["']?([^"'\s]+)/i.exec(k??"")?.[1]}}),50924:((pe,z,r)=>{r.d(z,{D:()=>D,Q:()=>M});var p=r(81400),$=r(84920);const E=/^([a-z]{2}|[a-z]{2,3}[-_](?:[a-z]{2}|[a-z]{4}|\d{3}))\//i;function D({locales:g},L){if(g.length<2)return new Set;const l=L.filter(({locale:c})=>c===g[0]),y=new Set(l.map(({key:c})=>c)),i=(0,$.$)(l,({key:c})=>E.exec(c)?.[1]??""),f=([c,b])=>{const O=b.filter(({key:v})=>y.has(v.slice(c.length+1)));return c!==""&&O.length*2>b.length&&F(c)};return new Set([...i].filter(f).flatMap(([,c])=>c))}function F(g){const[L=""]=g.split(/[-_]/);return new Intl.DisplayNames("en",{type:"language",fallback:"none"}).of(L)!==void 0}function M(g,L){const l=[...D(g,L)];if(!l[0])return;const i=`These folders hold translations that "locales" does not list, so they are published once, as part of the default language: ${[...new Set(l.map(({key:f})=>f.split("/")[0]))].join(", ")}. Add each to "locales", or to "exclude".`;g.report((0,p.Cv)([],(0,p.lm)("locale-unlisted",i,{file:l[0].file})))}}),76182:((pe,z,r)=>{r.d(z,{Co:()=>y,Eu:()=>f,Nl:()=>l,VM:()=>M,mA:()=>g,xo:()=>i});var p=r(81400),$=r(56107),E=r(62107),D=r(61998),F=r(39306);function M(b){return b.isCurrent?"":b.path}function g(b,O){return(b.settings.copyMarkdownSource?[...O.contents.values()]:[]).flatMap(k=>{const{file:w,input:m,document:x}=k;if(m.copyPath===void 0||O.files.publication.omissions.has(w))return[];const h=()=>Buffer.from((x.summary.isCopiedAsWritten?void 0:x.markdown())??m.read().bytes),T=m.isGenerated?()=>Buffer.from(L(h().toString(),k)):h,C=b.table.claim((0,$.uJ)(M(O),m.copyPath),{kind:"copy",isMarkdownCopy:!0,file:w,read:T});return C===void 0?[]:[[k,C]]})}function L(b,{file:O,title:v}){const k=(0,D.v)(b,O,()=>{}).markdown.trimStart();return k.startsWith("# ")||v===""?k:`# ${v.replace(/[\\`*[\]<&]|(?<![\p{L}\p{N}])_/gu,"\\$&")}

${k}`}function l(b,O){for(const{file:v,path:k,document:w}of O.contents.values())w.summary.ownFiles.forEach((m,x)=>{const h=(0,$.uJ)(M(O),(0,$.gN)(k),m);i(b,{version:O,outputPath:h,file:(0,$.uJ)((0,$.gN)(v),m),read:()=>w.ownFile(x)})})}function y(b,O){for(const{file:m}of O.files.notebooks)O.contents.has(m)||O.files.publication.withholdIfDraft(m);const v=O.files.publication.belongsToWithheldPage(O.contents.keys()),k=[],w=(0,F.A)(b);for(const m of O.files.publicFiles){if(m===w||O.files.publication.omissions.has(m.file)||(0,$.sl)(m.path)&&!b.settings.copyMarkdownSource||c(m))continue;const x=(0,$.uJ)(M(O),m.path);if(v(m.file))k.push(m);else if(!i(b,{...m,version:O,outputPath:x})&&b.table.get(x)?.kind!=="copy"){const h=`This file is not copied, because the build writes its own ${m.path}. Rename or remove it.`;O.report((0,p.lm)("file-replaced",h,m))}}return k}function i(b,{version:O,outputPath:v,file:k,read:w}){const m=b.table.claim(v,{kind:"copy",file:k,read:w});return m!==void 0&&O.copies.set(k,m),m!==void 0}function f(b,O,v){const[k,...w]=O.filter(({file:x})=>!b.copies.has(x));if(k){const h=`${w.length>0?`This file and ${w.length} more are`:"This file is"} left out with an unpublished index page in or above the same folder. A file there is copied once that page is published, or another page links to it.`;b.report((0,p.Cv)([],(0,p.lm)("file-held-back",h,{file:k.file})))}const m=b.files.publicFiles.filter(({isLfsPointer:x,file:h})=>x&&b.copies.has(h));(0,E.zJ)([...new Set([...m.map(({file:x})=>x),...v])]).forEach(b.report)}function c({path:b}){return/^_series\.ya?ml$/.test((0,$.Vb)(b))}}),19112:((pe,z,r)=>{r.d(z,{C8:()=>E,Dm:()=>M,HY:()=>F,MA:()=>g,Qo:()=>p,lt:()=>D,nH:()=>$,qe:()=>L,yy:()=>l,zU:()=>y});const p="index",$="404";function E(i){const[f]=i.editions;if(!f)throw new Error("A version has no edition.");return f}function D(i){const f=i.byKey.get(p);if(!f)throw new Error("An edition has no home page.");return f}function F(i){return[i.current,...i.versions.filter(f=>f!==i.current)].flatMap(f=>f.editions)}function M(i,f){const c=i.frames.get(f);if(!c)throw new Error("An edition has no frame.");return c}function g(i,f){return i.editions.find(({locale:c})=>c===f.locale)??E(i)}function L(i,f){const c=g(i.current,f.edition).byKey.get(f.key)??f;return c.isFallback&&E(c.edition.version).byKey.get(c.key)||c}function l(i){return i.content!==void 0&&i.content.meta.discoverability!=="delist"&&i.type!=="not_found"}function y(i){return i.content?.meta.description??i.description??i.content?.document.summary.firstParagraph??""}}),86295:((pe,z,r)=>{r.d(z,{MA:()=>D,fi:()=>g,vT:()=>F,y0:()=>M});var p=r(49579),$=r(62847);const E=200;function D(l,y,i){const f=(0,p.TG)(l,y.prefix+i.route);if(!l.redirectPaths.has(f.outputPath))return(0,$.H)(l,y,f,{...i,key:i.key??i.route})}function F(l,y,i){for(let f=1;;f++){const c=f===1?i.route:i.route.replace(/([^/]*)\/$/,(O,v)=>`${v||"/page"}-${f}/`),b=D(l,y,{...i,route:c});if(b)return b}}function M(l,y,i,f){return L(l,y,i,f,c=>({posts:c}))}function g(l,y,i){return L(l,y,i,E,f=>({entries:f}))}function L(l,y,i,f,c){const{edition:b}=y,v=(y.route.startsWith(`${b.prefix}/`)?y.route.slice(b.prefix.length):y.route).replace(/\/?$/,"/"),k=[y];for(let w=2;(w-1)*f<i.length;w++){const m=b.translate("title.paged",{title:y.title,number:w}),x=y.type==="front_page"?"folder":y.type;k.push(F(l,b,{type:x,route:`${v}page/${w}/`,title:m}))}return k.map((w,m)=>{const x=c(i.slice(m*f,(m+1)*f));return[w,k.length>1?{...x,paging:{pages:k,position:m}}:x]})}}),24150:((pe,z,r)=>{r.d(z,{Ku:()=>b,TC:()=>L,ZJ:()=>c,hh:()=>g,on:()=>i});var p=r(5799),$=r(56107),E=r(8483),D=r(51029),F=r(19112);const M=(0,p.B)(({tree:O,contents:v})=>new Map(O.realPath?[...v.values()].map(k=>[O.realPath?.(k.file)??"",k]):[]));function g(O,v,k){if((0,$.hs)(v))return;const w=(0,$.uJ)(v,"index.html"),m=k?[w,`${v}.html`]:[v,`${v}.html`,w,v.replace(/\.html$/,"/index.html")];for(const x of m){const h=O.table.get(x);if(h?.kind==="page")return c(h.page);if(h?.kind==="redirect")return{url:h.redirect.to,page:h.redirect.page};if(!h)continue;const T=O.table.respell(x);return{url:O.urls.file(x===w?T.replace(/index\.html$/,""):T),copy:h.kind==="copy"?h:void 0}}}function L(O,v,k,w){const{version:m}=v.edition,x=y(O,v,k),h=x?void 0:(0,E.MZ)(m.mounts,k);if(h===void 0)return x??l(O,v,k,w);const T=(0,D.D)(h,O.locales),C=m.editions.find(({locale:G})=>G===T.locale&&G!==O.locales[0])??v.edition,j=[...T.locale?new Set([(0,$.uJ)(m.defaultLocaleFolder,T.path),T.path]):[h]].flatMap(G=>(0,E.Tl)(m.mounts,G)),K=G=>y(O,v,G(k))??b(j,ee=>ee===k?void 0:y(O,{...v,edition:C,page:void 0},G(ee)));if((0,$.sl)(k))return K(G=>G);const oe=()=>b([".md",".mdx"],G=>K(ee=>ee.replace(/\.html$/,"")+G)),U=()=>f(C,T.path.replace(/(?:^|\/)index(?:\.html)?$/,""));return K(G=>G)??(w?U()??oe():oe()??U())}function l(O,v,k,w){const{version:m}=v.edition;if(!(m.isCurrent||m.ref!==void 0))return L(O,{...v,edition:(0,F.MA)(O.current,v.edition)},k,w)}function y(O,v,k){const{version:w}=v.edition,m=w.contents.get(k)??M(w).get(k);if(m){const h=w.pageOf.get(m);return h&&c(i(v,h))}const x=w.copies.get(k);return x===void 0?void 0:g(O,x,!1)}function i({edition:O,page:v},k){const{version:w}=k.edition;return k.edition!==(0,F.C8)(w)||v?.key===k.key&&!v.isFallback?k:(0,F.MA)(w,O).byKey.get(k.key)??k}function f(O,v){const k=O.byKey.get((0,$.uJ)(v,"index"))??O.folderPages.get(v);return k&&c(k)}function c(O){return{url:O.url,page:O}}function b(O,v){for(const k of O){const w=v(k);if(w)return w}}}),39420:((pe,z,r)=>{r.d(z,{Eh:()=>y,q1:()=>L,rY:()=>i,t1:()=>l});var p=r(5799),$=r(90761);const E=[v=>v.replace(/[^a-z\d\s_-]/g,"").trim().replace(/[\s_-]+/g,"-"),v=>O(v.replace(/[^a-z\d\s_-]/g,"").replace(/[\s_-]+/g,"-")),v=>v.normalize("NFKD").replace(/[^\w\s-]/g,"").trim().replace(/[\s-]+/g,"-"),v=>O(v.normalize("NFKD").replace(/[\u0300-\u036f]/g,"").replace(/[\s!-/:-@[-`{-~“”‘’]+/g,"-")).replace(/^\d/,"_$&")],D=2e3,F=(0,p.B)(({headings:v,anchors:k})=>new Set([...v.map(({id:w})=>w),...k].filter(Boolean))),M=(0,p.B)(f),g=(0,p.B)(c);function L(v,k){return F(v).has(k)}function l(v,k){if(F(v).has(k))return k;const w=M(v),m=k.normalize().toLowerCase();return w.get(m)??w.get(m.replace(/^user-content-/,""))??(g(v).get(b(m))||void 0)}function y(v,k,w){if(F(v).size>D||!w(F(v).size))return;const m=[...F(v)].filter(x=>!x.startsWith("zp-"));return(0,$.p)(k,m)??m.find(x=>k.length>3&&x.includes(k.toLowerCase()))}function i(v,k,w){return k.headings.length===w.headings.length&&k.headings.every(({level:x},h)=>x===w.headings[h]?.level)&&w.headings[k.headings.findIndex(x=>x.id===v)]?.id||void 0}function f(v){const k=new Map,w=(m,x)=>{x!==""&&!k.has(m)&&k.set(m,x)};for(const m of F(v))w(m.normalize().toLowerCase(),m);for(const m of E)for(const{text:x,id:h}of v.headings)w(m(x.toLowerCase()).normalize(),h);return k}function c({headings:v}){const k=new Map;for(const{text:w,id:m}of v){const x=/\P{ASCII}/u.test(w)?b(w):"";x!==""&&k.set(x,k.has(x)?"":m)}return k}function b(v){return v.normalize("NFKD").toLowerCase().replace(/[\u0300-\u036f]|[\ufe00-\ufe0f]|[^\p{L}\p{M}\p{N}]/gu,"")}function O(v){return v.replace(/^-|-$/g,"")}}),56802:((pe,z,r)=>{r.d(z,{n:()=>gt});var p=r(81400),$=r(90761),E=r(56107),D=r(81221),F=r(19112),M=r(39306),g=r(24150),L=r(62107),l=r(8483),y=r(51029),i=r(76182);const f=/\.(?:a?png|avif|bmp|gif|ico|jpe?g|jxl|svg|webp|mp4|m4[av]|mov|webm|og[agv]|opus|mp3|wav|flac|vtt|pdf)$/i;function c(H,I,B,Z,ne){const{version:de}=I.edition,{tree:ye,forge:be}=de,we=(0,E.hs)(B)?void 0:ye.kind(B);if(we===void 0)return;const Fe=de.files.publication.omissionOf(B),Ue=b(H,de,B,Z);if(Ue)return Ue;if(Fe?.kind==="unpublished"){const We=`"${ne}" is not in the site, because ${Fe.reason}. Publish it, or remove the link.`;return{url:"",isUnpublished:!0,fault:(0,p.$e)("link-unpublished",We)}}if(Fe?.kind==="navigation"){const We=(0,g.TC)(H,I,(0,E.gN)(B),!0);if(We)return We}const He=Fe?.kind==="hidden"?'Add it to "include" in the config to publish it.':"Publish it, or remove the link.",Ye=Fe&&`"${ne}" is not in the site, because ${Fe.reason}`;if(be){const We=Z!=="link"?be.rawUrl(B):we==="folder"?be.folderUrl(B):be.fileUrl(B),Ae=Ye&&Fe.kind==="hidden";return{url:We,sought:B,fault:Ae?(0,p.lm)("link-to-repository",`${Ye}, so the link leads to ${be.label}. ${He}`):void 0}}if(Ye)return{url:"",fault:(0,p.$e)("link-unpublished",`${Ye}. ${He}`)};const Ze=`"${ne}" is not part of the site, and the repository's address is unknown. Add a git remote or set "site.repository", and the link will lead there.`;return{url:"",sought:B,fault:(0,p.$e)("link-outside",Ze)}}function b(H,I,B,Z){const ne=(0,l.vI)(I.mounts,B);if(!(ne!==void 0&&!H.settings.wholeRepository||Z!=="link"&&f.test(B))||!I.files.publication.mayCopyOnUse(B))return;const be=[...ne?[(0,E.uJ)(ne.path,(0,E.RY)(ne.folder,B)??"")]:[],(0,E.uJ)("_zeropress/files",B.replace(/(^|\/)\./g,"$1_"))].map(Fe=>H.table.respell((0,E.uJ)((0,i.VM)(I),Fe))).find(Fe=>!H.table.get(Fe));if(be===void 0)return;const we={version:I,outputPath:be,file:B,read:()=>I.tree.read(B)};return{url:H.urls.file(be),copy:we,wanted:we}}const O={asPageAddress:v,includersNeighbour:k,besideSymlinkTarget:w,besideFile:m,outsideTheDocs:x,fromPageAddress:h,abovePageAddress:T,amongUncopiedFiles:C,besideIncludingPage:A,asMarkdownOutside:j,fromNamedSource:K,asAddressOfMarkdown:oe,asRepositoryMarkdown:U,fromSiteRoot:G,withoutBasePath:ee,fromRepositoryRoot:N,amongUncopiedFromSource:ue,inUsualPublicFolders:Me};function v({origin:{page:H,folder:I},path:B,output:Z}){if(!H?.content||H.type==="front_page"||(0,E.sl)(B)||I!==(0,E.gN)(H.content.file))return;const ne=Z((0,E.uJ)(H.route.slice(0,H.route.lastIndexOf("/")),B));return ne?.page&&ne.page!==H?ne:void 0}function k({origin:{page:H,folder:I},path:B,source:Z}){const ne=H?.content&&(0,E.gN)(H.content.file);if(!(ne===void 0||ne===I))return Z((0,E.uJ)(ne,B))}function w({origin:{edition:H,page:I,folder:B},path:Z,source:ne,outside:de}){const ye=I?.content?.file,be=ye===void 0?void 0:H.version.tree.realPath?.(ye);if(ye===void 0||be===void 0||be===ye||B!==(0,E.gN)(ye))return;const we=(0,E.uJ)((0,E.gN)(be),Z);return ne(we)??(ne((0,E.uJ)(B,Z))?void 0:de(we))}function m({origin:H,path:I,source:B}){return B((0,E.uJ)(H.folder,I))}function x({origin:H,path:I,outside:B}){const Z=(0,E.uJ)(H.folder,I);return(0,l.vI)(H.edition.version.mounts,Z)?void 0:B(Z)}function h({origin:{page:H,edition:I},path:B,output:Z}){const ne=H?.route??`${I.prefix}/`;if(!(0,E.sl)(B))return Z((0,E.uJ)((0,E.gN)(ne),B))??Z((0,E.uJ)(ne,B))}function T({origin:{page:H,edition:I},path:B,output:Z}){return(0,E.sl)(B)?void 0:Z((0,E.uJ)(H?.route??`${I.prefix}/`,"..",B))}function C({origin:H,path:I,outside:B}){return B((0,E.uJ)(H.folder,I))}function A({origin:{page:H,folder:I},path:B,source:Z,outside:ne}){const de=H?.content&&(0,E.gN)(H.content.file);if(!(de===void 0||de===I))return Z((0,E.uJ)(de,B))??ne((0,E.uJ)(de,B))}function j({origin:H,path:I,outside:B}){return B(`${(0,E.uJ)(H.folder,I)}.md`)}function K({origin:{edition:H,page:I},path:B,source:Z,outside:ne}){const de=(0,E.uJ)(H.version.namedFolder,B);return I?void 0:Z(de)??ne(de)}function oe(H){if(!(0,E.sl)(H.path))return;const I={...H,path:H.path.replace(E.MI,"")};return H.path.startsWith("/")?G(I):h(I)??T(I)}function U(H){const{version:I}=H.origin.edition;if(!(!(0,E.sl)(H.path)||I.tree.kind((0,E.uJ)(H.path))!=="file"))return N(H)}function G({origin:{edition:H},path:I,source:B,output:Z}){const{sourceFolder:ne,publicFolder:de,prefix:ye,policy:be,ref:we}=H.version,Fe=()=>(0,g.Ku)([ne,(0,E.uJ)(ne,H.locale.code),de],Ye=>B((0,E.uJ)(Ye,I)));if((0,E.sl)(I))return Fe();const Ue=()=>Z((0,E.uJ)(I));return(be.rootPaths==="at-site-root"&&we===void 0&&ye!==""?Ue():void 0)??Z((0,E.uJ)(H.prefix,I))??Z((0,E.uJ)(ye,I))??Fe()??Ue()}function ee(H){const I=[(0,E.uJ)((0,D.t4)(H.site.urls.base)),H.origin.edition.version.earlierBase];return(0,g.Ku)(I,B=>{const Z=B===""?void 0:(0,E.RY)(B,(0,E.uJ)(H.path));return Z===void 0?void 0:G({...H,path:Z})??ue({...H,path:Z})})}function N({path:H,source:I,outside:B}){return I((0,E.uJ)(H))??B((0,E.uJ)(H))}function ue({origin:H,path:I,outside:B}){return B((0,E.uJ)(H.edition.version.sourceFolder,I))}function Me({origin:H,path:I,source:B,outside:Z}){const{sourceFolder:ne}=H.edition.version;return B((0,E.uJ)(ne,"public",I))??Z((0,E.uJ)((0,E.gN)(ne),"static",I))}var ge=r(56839);const Te=60;function xe(H,I,B,Z){const ne=(0,D.t4)(B).normalize();if(ne.length>E.fN)return Xe(Z,B,ne,`"${ne.slice(0,Te)}\u2026" is longer than any path can be. Correct it, or remove it.`);const{version:de}=I.edition,[ye,be]=[Pe(ne),ne.startsWith("/")],we=(Z==="link"?Ce:nt)(H,I,ne,Z);if(we?.url)return Z==="link"?we:Be(H,we)??we;const Fe=be?de.sourceFolder:I.folder,Ue=(0,E.uJ)(Fe,ne),He=be&&!(0,E.hs)((0,E.uJ)(ne))?(0,E.uJ)(ne):(0,l.MZ)(de.mounts,Ue),Ye=He===void 0?B:H.urls.file((0,E.uJ)((0,i.VM)(de),He)).replace(/\/?$/,ye?"/":"");if(we)return{...we,url:Ye};if(Z==="link"&&rt(I,ne)){const at=`"${ne}" leads above this site's root, so it is kept as written and not checked. Write its whole URL if the site has moved.`;return{url:B,fault:(0,p.lm)("link-above-site",at)}}if((0,E.hs)(Ue))return Xe(Z,Ye,ne,`"${ne}" leads out of the repository. Correct the path, or remove it.`);if((0,L.L_)(de.tree,Ue))return Xe(Z,Ye,ne,`"${ne}" is in a submodule that is not checked out. ${L.vr}`);const Ze=(0,ge.Z)(de,Ue,Fe),We=Ze&&(be&&!(0,E.hs)(Ze)?`/${Ze}`:Ze),Ae=`"${ne}" does not exist.${(0,$.a)(We)||" Correct the path, or remove it."}`;return{...Xe(Z,Ye,ne,Ae),suggestion:We,sought:Ue}}function Be(H,{page:I}){const B=I?.content&&I.edition.version.copies.get(I.content.file);return B===void 0?void 0:(0,g.hh)(H,B,!1)}function Pe(H){return/(?:^|\/)\.{0,2}$/.test(H)}function Ce(H,I,B,Z){const ne=Pe(B),de={site:H,origin:I,path:B,source:be=>(0,g.TC)(H,I,be,ne),output(be){const we=(0,g.hh)(H,be,ne);return we?.page&&we.url===we.page.url?(0,g.ZJ)((0,g.on)(I,we.page)):we},outside:be=>c(H,I,be,Z,B)},{policy:ye}=I.edition.version;return(0,g.Ku)(B.startsWith("/")?ye.rootedLinks:ye.relativeLinks,be=>O[be](de))}function nt(H,I,B,Z){if(H.locales.length<2)return Ce(H,I,B,Z);const{edition:ne,page:de}=I,ye=(We,Ae)=>{const at=Ce(H,We,Ae,Z);return at?.copy&&at},be=({code:We})=>B.replace(/\.\w+$/,`.${We}$&`),we=ye(I,be(ne.locale))??Ce(H,I,B,Z);if(we)return we;const{mounts:Fe,defaultLocaleFolder:Ue}=ne.version,He=de&&(0,F.C8)(ne.version).byKey.get(de.key)?.content,Ye=(0,y.D)((0,l.MZ)(Fe,I.folder)??"",H.locales).path,Ze=[...He?[(0,E.gN)(He.file)]:[],...(0,l.Tl)(Fe,(0,E.uJ)(Ue,Ye))];return(0,g.Ku)(Ze,We=>(0,g.Ku)([B,be(H.locales[0])],Ae=>ye({...I,folder:We},Ae)))}function rt({edition:H,page:I},B){return H.version.policy.linksAboveRoot==="broken"||!I||!/^\.\.\/.*(?:\.html|\/)$/.test(B)?!1:(0,E.hs)((0,E.uJ)(I.route.slice(1,Math.max(1,I.route.lastIndexOf("/"))),B))}function Xe(H,I,B,Z){return{url:I,fault:(0,p.Cv)([B],H==="link"?(0,p.$e)("link-broken",Z):(0,p.$e)("link-file",Z))}}var st=r(39420),ft=r(12256),ot=r(69428);function gt(H,I,B,Z){const ne=_t(H,B.trim());if(I.edition.version.reference&&/^api:/i.test(ne))return vt(H,I,ne);const{path:de,query:ye,fragment:be}=(0,D.iM)(ne),we=/^id:/i.test(de);if((0,D.tb)(ne)&&!we)return{url:ne};if(ne.includes("{{")&&I.page?.content?.document.summary.foreign.some(({isShown:Ye})=>!Ye))return{url:ne};const Fe=de===""?{url:"",page:I.page}:we?Mt(H,I,de):xe(H,I,de,Z);if(ye===""&&be==="")return Fe;const Ue=(0,D.iM)(Fe.url),He=Ue.path+(ye||Ue.query);return!Fe.page||be===""?(0,ot.E)(Fe,He+(be||Ue.fragment)):yt(H,(0,ot.E)(Fe,He),Fe.page,be)}function _t(H,I){const[,B="",Z=""]=/^([a-z][a-z\d+.-]*):(.*)$/is.exec(I)??[],ne=H.loaded.config.link_aliases,de=Object.hasOwn(ne,B)?ne[B]:void 0;if(de===void 0)return I;const{path:ye,query:be,fragment:we}=(0,D.iM)(Z);return de.replaceAll("{}",()=>ye)+be+we}function vt(H,{edition:I},B){const Z=(0,D.t4)(B.slice(4));return(0,ft.af)(I,Z)??{url:H.urls.page(`${I.prefix}/`),fault:(0,ft.zw)(I,Z)}}function Mt(H,{edition:I},B){const Z=(0,D.t4)(B.slice(3)),ne=(0,F.C8)(I.version).byId.get(Z),de=I.byId.get(Z)??(ne&&I.byKey.get(ne.key));if(!de){const we=(0,$.a)((0,ge.J)(I.version,I.byId.size)?(0,$.p)(Z,I.byId.keys()):void 0)||" Add it to the front matter of the page.";return{url:H.urls.page(`${I.prefix}/`),fault:(0,p.Cv)([Z],(0,p.$e)("link-id",`No page has the id "${Z}".${we}`))}}const ye=I.repeatedIds.get(Z)?.content;if(!ye||!de.content)return(0,g.ZJ)(de);const be=`Both ${H.displayPath(de.content.file)} and ${H.displayPath(ye.file)} have the id "${Z}". Change one.`;return{...(0,g.ZJ)(de),fault:(0,p.Cv)([Z],(0,p.$e)("link-id",be))}}function xt(H,I,B,Z){if(B.type==="front_page"&&(H.loaded.html.frontPage??(0,M.A)(H))!==void 0)return;if(/^(?:top|readme)$/i.test(Z))return I;const ne=`${B.route} is a generated page, with no heading or anchor "#${Z}". Remove the anchor, or link to a page that has it.`;return{...I,fault:(0,p.$e)("link-anchor",ne)}}function yt(H,I,B,Z){const[ne="",...de]=(0,D.t4)(Z.slice(1)).split(":~:"),ye=(0,ot.E)(I,I.url+Z),{content:be}=B;if(ne==="")return ye;if(!be)return xt(H,I,B,ne)??ye;const{summary:we}=be.document,Fe=(0,E.fs)(be.file)?we.headings.find(({text:mt})=>mt.replaceAll(" ","-")===ne)?.id:B.edition.version.conventions.fragment?.(ne),Ue=(0,st.t1)(we,ne)??(Fe?(0,st.t1)(we,Fe):void 0);if(Ue===ne||Ue===void 0&&ne.toLowerCase()==="top")return ye;if(Ue!==void 0)return{...I,url:`${I.url}#${[Ue,...de].map(encodeURIComponent).join(":~:")}`};const He=I.url===""?void 0:(0,F.C8)(B.edition.version).byKey.get(B.key)?.content,Ye=He&&He!==be?(0,st.t1)(He.document.summary,ne):void 0;if(He&&Ye!==void 0){const mt=(0,st.rY)(Ye,He.document.summary,be.document.summary);return mt===void 0?I:(0,ot.E)(I,`${I.url}#${encodeURIComponent(mt)}`)}const{forge:Ze}=B.edition.version;if(/^L\d+(?:C\d+)?(?:-L\d+(?:C\d+)?)?$/.test(ne))return Ze?{url:`${Ze.fileUrl(be.file)}?plain=1${Z}`}:{...I,url:B.url};if(ne==="readme")return{...I,url:B.url};const We=(0,st.Eh)(be.document.summary,ne,mt=>(0,ge.J)(B.edition.version,mt)),Ae=I.url===""?"This page":H.displayPath(be.file),at=be.document.summary.foreign.find(({givesHeadings:mt})=>mt);if(at){const mt=`${Ae} has no anchor "#${ne}", which may be one that its line ${at.line} gave. The link leads to the top of the page.`;return{...ye,fault:(0,p.Cv)([Ae,ne],(0,p.lm)("link-anchor-generated",mt))}}const bt=(0,$.a)(We&&`#${We}`)||" Link to one of its headings, or add the anchor.",wt=(0,E.fs)(be.file)?p.lm:p.$e;return{...ye,fault:(0,p.Cv)([Ae,ne],wt("link-anchor",`${Ae} has no heading or anchor "#${ne}".${bt}`))}}}),56839:((pe,z,r)=>{r.d(z,{J:()=>y,Z:()=>l});var p=r(76760),$=r.n(p),E=r(5799),D=r(90761),F=r(56107);const M=500,g=3e5,L=(0,E.B)(i);function l(c,b,O){const v=L(c);if(v.searches++>=M)return;const k=v.byName.get(f(b))??[],w=c.tree.list((0,F.gN)(b)).map(({name:C})=>C),m=(0,D.p)((0,F.Vb)(b),w.filter(C=>!c.files.publication.omissions.has((0,F.uJ)((0,F.gN)(b),C)))),T=(m?.toLowerCase()===(0,F.Vb)(b).toLowerCase()?void 0:(0,D.p)(b,k)??(k.length===1?k[0]:void 0))??(m&&(0,F.uJ)((0,F.gN)(b),m));return T&&p.posix.relative(`/${O}`,`/${T}`)}function y(c,b){return(L(c).comparisons+=b)<=g}function i(c){const b=new Map;for(const O of[...c.contents.keys(),...c.copies.keys()]){const v=b.get(f(O));v?v.push(O):b.set(f(O),[O])}return{byName:b,searches:0,comparisons:0}}function f(c){return(0,F.Vb)(c).replace(F.MI,"").toLowerCase()}}),12256:((pe,z,r)=>{r.d(z,{Hg:()=>L,ZR:()=>g,_o:()=>O,af:()=>l,sM:()=>v,zw:()=>c});var p=r(81400),$=r(94536),E=r(5799),D=r(90761),F=r(56839);const M=3,g=(0,E.B)(k=>{const w=k.pages.flatMap(h=>(h.content?.document.summary.symbols??[]).map(T=>({symbol:T,page:h}))),m=({page:h})=>h.content?.input.sourceFile===void 0?0:1;w.sort((h,T)=>m(h)-m(T));const x=new Map;for(const h of w)x.has(h.symbol.name)||x.set(h.symbol.name,h);for(const h of w)for(const T of h.symbol.aliases)x.has(T)||x.set(T,h);return x});function L({symbol:k,page:w}){return`${w.url}#${encodeURIComponent(k.id)}`}function l(k,w,m){const x=g(k).get(w),h=x&&x.page!==m&&m?.content?.document.summary.symbols?.find(C=>C.name===x.symbol.name);if(h&&m)return{url:`#${encodeURIComponent(h.id)}`,page:m};if(x)return{url:x.page===m?`#${encodeURIComponent(x.symbol.id)}`:L(x),page:x.page};const T=k.version.reference?.otherProjects.get(w);return T===void 0?void 0:{url:T}}function y(k,w){const{edition:m}=w,x=m.version.reference?.otherNames(k).find(h=>g(m).has(h));return x===void 0?void 0:l(m,x,w)}const i=(0,E.B)(k=>{const w=new Map;for(const m of k.pages){const{headings:x=[],anchors:h=[]}=m.content?.document.summary??{};for(const T of[...x.map(C=>C.id),...h]){const C=w.get(T)??[];C.push(m),w.set(T,C)}}return w});function f(k,w){const m=k.find(A=>A!==""&&i(w.edition).has(A)),x=m===void 0?[]:i(w.edition).get(m)??[],h=w.url.split("/"),T=({url:A})=>`${A}/
`.split("/").findIndex((j,K)=>j!==h[K]),C=x.includes(w)?w:x.toSorted((A,j)=>T(j)-T(A))[0];return C&&{url:`${C===w?"":C.url}#${encodeURIComponent(m??"")}`,page:C}}function c(k,w){const m=g(k),x=(0,F.J)(k.version,m.size)?[...m.keys()]:[],h=(0,D.a)(b(w,x))||" Correct the name, or show that symbol on a page.";return(0,p.$e)("link-symbol",`No page shows the symbol "${w}".${h}`)}function b(k,w){const m=A=>w.filter(j=>j.endsWith(`.${A}`)),x=A=>A.slice(A.lastIndexOf(".")+1),[h]=m(k),T=m(x(k));if(h!==void 0||T.length===1)return h??T[0];const C=w.filter(A=>(0,D.p)(x(k),[x(A)])!==void 0);return(0,D.p)(k,C)}function O({file:k,raw:w},{version:{forge:m},translate:x}){if(!m)return"";const h=`${m.fileUrl(k)}#${w}`;return`<a class="zp-api-source" href="${(0,$.ZD)(h)}">${(0,$.ZD)(x("reference.source"))}</a>`}class v{site;closer="";foreign=new Map;constructor(w){this.site=w}open(w,m,x){const{raw:h,need:T,closer:C}=w,A=l(m.edition,h,m)??f(w.ids??[],m)??(T==="optional"?void 0:y(h,m));if(A)return T!=="optional"&&x.push(A),this.closer="</a>",`<a href="${(0,$.ZD)(A.url)}"`;const j=T==="guess"&&!h.includes(".");return this.closer=j?`</span>${(0,$.ZD)(C??"")}`:"</span>",T!=="optional"&&!j&&this.noteMissing(w,m),j?"[<span":"<span"}close(){return this.closer}reportForeign(){const[w]=this.foreign.values();if(!w)return;const m=[...this.foreign.keys()],x=m.length>M?` and ${m.length-M} more`:"",T=`Links to symbols of other packages show only their label: ${m.slice(0,M).map(C=>`"${C}"`).join(", ")}${x}. To link them, add those projects' objects.inv to "inventories" in the config.`;w.edition.version.report((0,p.lm)("link-symbol-foreign",T,w.hole))}noteMissing(w,{edition:m,isFallback:x}){if(this.site.settings.skipLinkCheck||x)return;const{raw:h,file:T,line:C}=w,{version:A}=m;(h.includes(".")?A.reference?.owns(h):!w.ids)?A.report({...c(m,h),file:T,line:C}):A.isCurrent&&!this.foreign.has(h)&&this.foreign.set(h,{edition:m,hole:w})}}}),69428:((pe,z,r)=>{r.d(z,{E:()=>p,N:()=>$});function p({page:E,copy:D,wanted:F,sought:M,fault:g,suggestion:L,isUnpublished:l},y){return{url:y,page:E,copy:D,wanted:F,sought:M,fault:g,suggestion:L,isUnpublished:l}}function $(E){return{edition:E,folder:E.version.sourceFolder,isConfig:!0}}}),63359:((pe,z,r)=>{r.d(z,{Aw:()=>F,P6:()=>E,S9:()=>D,XX:()=>M,n6:()=>g,wn:()=>L});const p=new Set(["adr","api","ci","cli","css","faq","html","http","json","rfc","sdk","ui","url"]),$=/^(?!\d{4}-\d\d|\d+\.\d)(?:(\d+)[-._ ]+|\[[^\]]*\] +)(?=[^-._ ])/;function E(l){return l.replace($,"")}function D(l){const y=$.exec(l)?.[1];return y===void 0?void 0:Number(y)}function F(l){return E(l.replace(/^\d{4}-\d\d-\d\d[-_ ]+(?=.)/,"")).split(/(?:[_ ]|(?<!\d)-|-(?!\d))+/).filter(i=>i!=="").map(i=>p.has(i)?i.toUpperCase():i).join(" ").replace(/^\p{Ll}(?!\p{Lu})/u,i=>i.toUpperCase())||l}function M(l){return`${l.normalize("NFD").replace(/\p{M}/gu,"").toLowerCase().replace(/\d+/g,i=>i.padStart(16,"0")).replace(/[-_]/g," ")}\0${l}`}function g(l,y){return l<y?-1:l>y?1:0}function L(l,y){return l===y?0:(l??1/0)-(y??1/0)}}),25243:((pe,z,r)=>{r.d(z,{Lc:()=>L,lQ:()=>M,sR:()=>g});var p=r(56107),$=r(8483),E=r(95514),D=r(19112),F=r(63359);function M(i){return"entries"in i}function g(i,f){const c=new Map,b=O=>{let v=c.get(O);return v||(v=l(i,O),c.set(O,v),O!==""&&b((0,p.gN)(O)).entries.push(v)),v};for(const O of i.pages){if(!(0,D.yy)(O)||O.type==="post")continue;const v=b((0,p.gN)(O.key));v.index!==O&&v.entries.push(O)}for(const O of f){const v=b(O.folder);v.index=O.index,O.index.content||(v.title=O.index.title)}for(const O of c.values())O.entries=y(O.entries,i);return b("")}function L(i,f,c){const{tree:b,mounts:O,defaultLocaleFolder:v,report:k}=i.version,w=[...new Set([i.locale.code,v,""])].map(m=>(0,p.uJ)(m,f));for(const m of w.flatMap(x=>(0,$.Tl)(O,x))){const x=(0,E.lD)(b,m,c,k);if(x)return x}}function l(i,f){const c=i.byKey.get((0,p.uJ)(f,"index")),b=c&&(f===""||(0,D.yy)(c))&&c.type!=="post"?c:void 0,O=f===""?void 0:L(i,f,["book.yml","book.yaml","kb.yml","kb.yaml"])?.values,v=L(i,f,["_category_.json","_category_.yml"])?.values,k=b?.content,w=k?.meta.navigationTitle??(k?.titleIsInferred?void 0:k?.title),m=O?.order??v?.position;return{path:f,title:(0,E.b6)(O?.title)??(0,E.b6)(v?.label)??w??(0,F.Aw)((0,p.Vb)(f)),description:(0,E.b6)(O?.description),isBook:O!==void 0,isTranslation:i.version.conventions.translatedFolders?.includes(f)??!1,index:b,entries:[],order:typeof m=="number"?m:k?.meta.order}}function y(i,{version:f}){return i.map(c=>{const b=(0,p.Vb)(M(c)?c.path:c.key),O=(M(c)?c.order:c.content?.meta.order)??(0,F.S9)(b),v=M(c)&&c.entries.length>0&&!/^[\d[]/.test(b),w=M(c)&&f.reference?.folders.includes(c.path)?3:b.startsWith("[")?0:v?2:1;return{entry:c,order:O,key:`${w}${(0,F.XX)(b)}`}}).sort((c,b)=>(0,F.wn)(c.order,b.order)||(0,F.n6)(c.key,b.key)).map(({entry:c})=>c)}}),45035:((pe,z,r)=>{r.d(z,{Bq:()=>D,Fh:()=>E,K1:()=>$,RM:()=>p});function p(F,M=[]){const{title:g,description:L,page:l,url:y,number:i,isExpanded:f,isByAddress:c,badge:b=l?.content?.meta.navigationBadge}=F,O={title:g,description:L,page:l,url:y,badge:b,number:i,isExpanded:f,isByAddress:c,children:M,parent:void 0,position:0,count:0};return M.forEach((v,k)=>{v.parent=O,v.position=k,O.count+=v.count+(v.page?.content?1:0)}),O}function $(F){return F.content?.meta.navigationTitle??F.title}function E(F){return F.url??F.page?.url??(F.children[0]?E(F.children[0]):"")}function D(F,M=[]){M.push(F);for(const g of F.children)D(g,M);return M}}),98895:((pe,z,r)=>{r.d(z,{Y:()=>E,v:()=>M});var p=r(81400),$=r(56107);class E{claims=new Map;spellings;byLowerCase=new Map;isFrozen=!1;constructor(L){this.spellings=L?new Map:void 0}get size(){return this.claims.size}get(L){return this.claims.get(this.respell(L))}claim(L,l){if(this.isFrozen)throw new Error(`"${L}" was claimed after the site was frozen.`);const y=this.respell(L);if(!this.claims.has(y)){if(this.spellings){const i=this.byLowerCase.get(y.toLowerCase());if(F(l,i))return;i||this.byLowerCase.set(y.toLowerCase(),l)}this.claims.set(y,l);for(let i=(0,$.gN)(y);this.spellings&&i!=="";i=(0,$.gN)(i))this.spellings.set(i.toLowerCase(),i);return y}}freeze(){this.isFrozen=!0}entries(){return this.claims}respell(L){const l=(0,$.gN)(L);return!this.spellings||l===""?L:`${this.spellings.get(l.toLowerCase())??this.respell(l)}/${(0,$.Vb)(L)}`}reportClashes(L){const l=new Map,y=new Set,i=[];for(const[f,c]of this.claims){const b=l.get(f.toLowerCase());if(b===void 0)l.set(f.toLowerCase(),f);else if(F(c,this.claims.get(b)))i.push([b,f]);else{const O=`The output files "${b}" and "${f}" differ only in case, so on macOS and Windows one replaces the other. Rename one.`;L((0,p.$e)("output-case-clash",O,{file:M(c)}))}for(let O=(0,$.gN)(f);O!==""&&!y.has(O);O=(0,$.gN)(O))y.add(O)}i[0]&&L(D(i[0],i.length));for(const f of y){const c=this.claims.get(f);if(!c)continue;const b=`"${f}" would be both a file and a folder in the site. Rename one of them.`;L((0,p.z3)("output-clash",b,{file:M(c)}))}}}function D([g,L],l){const y=l>1?`, as do ${l-1} more pairs`:"",i=`"${g}" and the redirect "${L}" differ only in case${y}. Both addresses work on a host that minds case. Do not unpack this build on macOS or Windows, where the redirect may replace the page: build it there instead.`;return(0,p.Cv)([],(0,p.lm)("output-case-redirect",i))}function F(g,L){const l=L?.kind==="redirect"?L.redirect.page:L?.kind==="page"?L.page:void 0;return g.kind==="redirect"&&l!==void 0&&g.redirect.page===l}function M(g){return g.kind==="page"?g.page.content?.file:g.kind==="redirect"?g.redirect.place.file:g.kind==="copy"?g.file:void 0}}),66856:((pe,z,r)=>{r.d(z,{S:()=>$,z:()=>E});var p=r(94536);function $(D,F){const{content:M,title:g}=F;if(!M)return"";const{html:L,leadHeadingLength:l}=M.document.html(),{headings:y}=M.document.summary;let i=L[0]??"";if(D.links.get(F)?.holes.forEach((c,b)=>i+=c+(L[b+1]??"")),y.some(({level:c})=>c===1))return i;const f=y[0];return l===void 0||f?.text!==g?`<h1>${(0,p.ZD)(g)}</h1>
${i}`:`<h1${f.id&&` id="${(0,p.ZD)(f.id)}"`}>${(0,p.ZD)(g)}</h1>${i.slice(l)}`}function E(D,F){const M=F.content?.document.summary;return!M||M.firstParagraph!==""||M.headings.length>1||M.wordCount>(M.headings[0]?.text.length??0)?!1:$(D,F).replace(/<h1\b.*?<\/h1>/s,"").replace(/<\/?(?:div|p|span|section|br|hr)\b[^>]*>/g,"").trim()===""}}),62847:((pe,z,r)=>{r.d(z,{F:()=>$,H:()=>p});function p(E,D,F,M){const{route:g,url:L,outputPath:l}=F,{type:y,key:i,title:f,description:c,content:b,isFallback:O}=M,v={type:y,edition:D,key:i,route:g,url:L,outputPath:l,title:f||E.title,description:c,content:b,isFallback:O};if(E.table.claim(l,{kind:"page",page:v})!==void 0)return D.pages.push(Object.freeze(v)),D.byKey.set(i,v),v}function $(E,D,F){const M=E.table.get(E.urls.outputPath(D.prefix+F));return M?.kind==="page"?M.page:void 0}}),18873:((pe,z,r)=>{r.d(z,{A3:()=>g,H3:()=>L,W4:()=>l,aJ:()=>F,tF:()=>D,vU:()=>y});var p=r(90299),$=r(56107),E=r(63359);function D(i){const f=i.toLowerCase().normalize().replace(/(?:[^\p{L}\p{N}\p{M}.-]\p{M}*)+/gu,"-").replace(/^-+|(?<!-)-+$/g,"");return/^\.*$/.test(f)?(0,p.q)(i).slice(0,8):f}function F(i,f){return L(i.split("/").map(c=>D(f?(0,E.P6)(c):c)))}const M=new Map(Object.entries({"+":"plus","#":"sharp","&":"and","@":"at","*":"star",$:"dollar","%":"percent","!":"bang","=":"equals","~":"tilde","^":"caret"}));function g(i){return i.replace(/[+#&@*$%!=~^]/g,f=>` ${M.get(f)} `)}function L(i){return`/${i.join("/")}`.replace(/\/index$/,"/")}function l(i,f){const c=(0,$.uJ)(i.startsWith("/")?"":f,i.replace(/\.(?:md|html)$/,""));if(!(0,$.hs)(c))return c===""?"/":L([...c.split("/").map(D),...i.endsWith("/")?["index"]:[]])}function y(i){const f=i.replace($.MI,"").toLowerCase().split("/").map(c=>c.replace(/[^a-z\d.-]+/g,"-").replace(/^-+|(?<!-)-+$/g,""));return f.some(c=>/^\.*$/.test(c))?void 0:L(f)}}),15506:((pe,z,r)=>{r.d(z,{SM:()=>F,Vn:()=>E,rv:()=>D});var p=r(11272),$=r(81221);function E(M,g){const[L,l]=[(0,$.t4)(g).normalize(),(0,$.t4)(M).normalize()];return L===l?"/":L.startsWith(`${l}/`)?L.slice(l.length):void 0}function D({table:M},g){const L=g.slice(1);return g.endsWith("/")?M.get(`${L}index.html`):M.get(L)??M.get(`${L}.html`)??M.get(`${L}/index.html`)}function F(M,g){const L=M.urls.file(g.slice(1));return D(M,g)!==void 0||M.hostRules.some(({from:l})=>(0,p.W)(l,L))}}),10138:((pe,z,r)=>{r.d(z,{z:()=>v,Y:()=>k});var p=r(81400),$=r(31421),E=r(56107),D=r(5447);const F=6e4,M=8,g=["-c","log.follow=false","log","--no-show-signature","--root","--no-renames","--raw","--no-abbrev","-z","--full-diff","-c","--format=/%ct %H"];async function L(m,x,h="HEAD",T={moves:M}){const C=new Map;if(x.length===0||h.startsWith("-"))return{dates:C};const A=new Set(x.map(ee=>ee.normalize())),j=ee=>["",ee,...(0,E.Zv)(ee)].some(N=>A.has(N)),K=new Set,oe=new Map,U=new Map,G=await y(m,x,h,({id:ee,date:N,changes:ue})=>{const Me=l(ue);for(const ge of ue){const{path:Te,status:xe}=ge,Be=j(Te)&&!K.has(Te);if(Be&&K.add(Te),xe==="D"||N===""||!(Be||oe.has(Te)))continue;const Pe=[...oe.get(Te)??[],...Be?[Te]:[]];oe.delete(Te);for(const nt of Pe)C.set(nt,N);const Ce=Me(ge);Ce!==void 0&&(j(Ce)?oe.set(Ce,[...oe.get(Ce)??[],...Pe]):(U.get(ee)??U.set(ee,[]).get(ee))?.push([Ce,Pe]))}});for(const[ee,N]of U){if(G!=="finished"||T.moves--<=0)break;const ue=new Set(N.map(([ge])=>(0,E.gN)(ge)||ge)),Me=await L(m,[...ue],`${ee}^`,T);for(const[ge,Te]of N){const xe=Me.dates.get(ge);if(xe!==void 0)for(const Be of Te)C.set(Be,xe)}}return{dates:C,gap:i(G,m,h)}}function l(m){const x=new Map(m.filter(({status:h})=>h==="D").map(({blob:h,path:T})=>[h,T]));return({status:h,blob:T})=>h==="A"?x.get(T):void 0}async function y(m,x,h,T){const C=new Set(x.flatMap(oe=>[oe.normalize()||".",oe.normalize("NFD")||"."]));let A,j;const K=await c(m,[...g,h,"--",...C],oe=>{if(j){const[U="",G="",ee=""]=j.slice(-3);A?.changes.push({path:oe.normalize(),status:ee,blob:ee==="D"?U:G}),j=void 0}else if(oe.startsWith("/")){A&&T(A);const[U,G=""]=oe.slice(1).split(" ");A={id:G,date:f(Number(U)),changes:[]}}else oe.includes(":")&&(j=oe.split(" "))});return A&&T(A),K}function i(m,x,h){if(m!=="finished"){if(m==="slow")return`Git was stopped after reading the history for ${F/1e3} seconds. Run "git commit-graph write --reachable --changed-paths" before the build.`;if((0,D.QS)(x,["rev-parse","--quiet","--verify",h]).length!==0)return(0,D.QS)(x,["config","--get-regexp",String.raw`^remote\..*\.promisor$`]).length>0?'This clone leaves out the folders of earlier commits. Clone with the filter "blob:none" instead, or with no filter.':'Git could not read the whole history. Run "git fsck" to see why, or clone again.'}}function f(m){const x=new Date(m*1e3);return Number.isNaN(x.getTime())?"":x.toISOString()}async function c(m,x,h){const T=(0,$.spawn)("git",(0,D.D5)(m,x),{env:{...(0,D._K)(),GIT_NO_LAZY_FETCH:"1",GIT_FLUSH:"0"},stdio:["ignore","pipe","ignore"],windowsHide:!0}),C=new Promise(K=>T.on("error",K).on("close",K)),A=setTimeout(()=>T.kill(),F).unref();let j="";for await(const K of T.stdout.setEncoding("utf8")){const oe=(j+K).split("\0");j=oe.pop()??"",oe.forEach(h)}return clearTimeout(A),await C===0?"finished":T.killed?"slow":"failed"}const b={dates:new Map},O='This clone is shallow, and the API did not give them. Give actions/checkout "fetch-depth: 0".';class v{repository;api;logs=new Map;constructor(x,h){this.repository=x,this.api=h}prepare(x,h){x.loaded.config.markdown.updated_at!=="none"&&this.log(h)}async dated(x,h,T){const C=({meta:xe})=>xe.updatedSource??x.loaded.config.markdown.updated_at,A=[...h.contents.values()],j=A.filter(xe=>xe.input.sourceFile!==void 0&&!xe.meta.updated&&C(xe)!=="none"),K=j.length>0||T?await this.log(h):b,oe=xe=>Be=>!xe.dates.has(k(h,Be.file)),U=this.repository.history==="shallow",G=j.filter(xe=>C(xe)==="git"),ee=U||K.gap!==void 0?G.filter(oe(K)):[],N=ee.map(({file:xe})=>k(h,xe)),ue=ee.length>0&&await this.api?.commitDates(N,w(h))||b,Me=ue.gap??K.gap??(U&&ue.dates.size===0?O:this.repository.refusal),ge=(U?G:j).filter(oe(K)).filter(oe(ue)).length;Me!==void 0&&ge>0&&x.report((0,p.lm)("dates-unknown",`${ge===1?"One page has":`${ge} pages have`} no last-updated date. ${Me}`));const Te=xe=>{const Be=k(h,xe.file),Pe=K.dates.get(Be)??ue.dates.get(Be),Ce=xe.meta.updated?.value??(C(xe)==="none"?void 0:Pe);return[xe.file,Pe??Ce?{...xe,committedAt:Pe,updatedAt:Ce}:xe]};return{...h,contents:new Map(A.map(Te))}}log(x){const{root:h,history:T}=this.repository;if(T!=="whole")return Promise.resolve(b);const{mounts:C,readme:A,tree:j,files:K}=x,oe=j.realPath?[...K.pages.keys()].map(N=>k(x,N)).filter(N=>!K.pages.has(N)):[],U=[...C.filter(({hasPages:N})=>N).map(({folder:N})=>N),...A?[A]:[],...oe],G=JSON.stringify([w(x),U]),ee=this.logs.get(G)??L(h,U.filter(N=>j.kind(N)!==void 0),w(x));return this.logs.set(G,ee),ee}}function k({tree:m},x){return m.realPath?.(x)??x}function w({tree:{origin:m}}){return m.kind==="git"?m.commit:void 0}}),37332:((pe,z,r)=>{r.d(z,{L:()=>g});var p=r(6943),$=r(33441),E=r(69544),D=r(82758);async function F(L,l){const{tree:y,sourceFolder:i,siteUrl:f,cacheFolder:c}=L,b=await(0,p.Hz)({...L,source:(0,$.F)(y,i)}),O=new E.S(y),v=L.imports&&b.isReadable&&b.values.import!==!1,k={...L.environment,...b.values.environment},w=v?await(0,D.D)(O,i,l,{variables:k,cacheFolder:c}):void 0,m=b.values.follow_symlinks??w?.layer.config.follow_symlinks,x=(0,$.F)(m?O:y,i);return{...await(0,p.kp)(b,w?.layer,{source:x,siteUrl:f},l),imported:w,environment:k,isReadable:b.isReadable,hasOwnConfig:Object.keys(b.values).length>0}}var M=r(38770);function g(L,l,y,i){const{repository:f,sourceFolder:c,configFile:b,cacheFolder:O,environment:v,isWholeRepository:k}=l,w={tree:L,sourceFolder:c,configFile:b,siteUrl:i,cacheFolder:O,environment:v,imports:!k};if(b===void 0||L.origin.kind==="disk")return F(w,y);const m=(0,M.Iw)(f.root,b).normalize(),x=L.kind(m)==="file"?()=>L.read(m):void 0;return F({...w,readConfigFile:x},y)}}),22368:((pe,z,r)=>{r.d(z,{$G:()=>g,E9:()=>D,J3:()=>F,O5:()=>L,_b:()=>E,dt:()=>M});var p=r(56107),$=r(19112);const E="_zeropress/search.js",D="_zeropress/images",F="_zeropress/mermaid",M=`${F}/diagrams.js`;function g(l,y){return(0,p.uJ)(y.locale===l.locales[0]?"":(0,$.MA)(l.current,y).prefix,"feed.xml")}function L(l,y){return l.urls.file(`${y.prefix}/`.slice(1))}}),39306:((pe,z,r)=>{r.d(z,{A:()=>$});var p=r(19112);function $({current:E,loaded:D}){if(E.policy.missingHome==="generated"||D.config.front_page.type!=="auto")return;const{content:F,outputPath:M}=(0,p.lt)((0,p.C8)(E));return F?void 0:E.files.publicFiles.find(({path:g})=>g===M)}}),62107:((pe,z,r)=>{r.d(z,{L_:()=>l,NS:()=>M,vr:()=>F,zJ:()=>g});var p=r(81400),$=r(5799),E=r(56107);const D="version https://git-lfs.github.com/spec/",F='Give actions/checkout "submodules: true", or run "git submodule update --init".';function M(y){return y.toString("latin1",0,D.length)===D}function g([y,...i]){if(y===void 0)return[];const c=`This is a Git LFS pointer and not the file itself${i.length>0?`, as are ${i.length} more`:""}. Give actions/checkout "lfs: true", or run "git lfs pull".`;return[(0,p.Cv)([],(0,p.$e)("file-lfs-pointer",c,{file:y}))]}const L=(0,$.B)(y=>[...(y.kind(".gitmodules")==="file"?y.read(".gitmodules").toString():"").matchAll(/^\s*path\s*=\s*"?([^"\r\n]+)/gm)].map(([,f=""])=>(0,E.uJ)(f.trim()).normalize()).filter(f=>y.kind(f)!==void 0&&y.list(f).length===0));function l(y,i){return L(y).find(f=>(0,E.RY)(f,i)!==void 0)}}),78248:((pe,z,r)=>{r.d(z,{GE:()=>L,M$:()=>y,Sr:()=>l,co:()=>g});var p=r(29279),$=r(96295),E=r(82214),D=r(56107),F=r(18180);const M=new Map([["json",p.p],["jsonc",p.p],["toml",E.M]]);function g(i,f,c,b){if(!(0,$.qg)(Buffer.byteLength(i),f,c))return;const O=M.get((0,D.je)(f))??(k=>(0,F.G)(k,b)),v=(0,$.qx)((0,$.x6)(O,i),f,c);return v&&{value:i.trim()===""?null:v.value,lines:v.lines,spellings:v.spellings}}const L=/\.(?:ya?ml|jsonc?|toml|csv|tsv)$/i;function l(i,f,c){const b=(0,D.je)(f);return b!=="csv"&&b!=="tsv"?g(i,f,c)?.value??null:(0,$.qg)(Buffer.byteLength(i),f,c)?y(i,b==="csv"?",":"	"):null}function y(i,f){const c=new RegExp(`(?:"([^"]*(?:""[^"]*)*)"|([^${f}\\n]*))(${f}|\\n|$)`,"gy"),b=[[]];for(const[,k,w,m]of i.trimEnd().matchAll(c)){if(b.at(-1)?.push(k?.replaceAll('""','"')??(w||null)),m==="")break;m===`
`&&b.push([])}const[O=[],...v]=b;return v.map(k=>Object.fromEntries(O.map((w,m)=>[w??"",k[m]??null])))}}),61998:((pe,z,r)=>{r.d(z,{$:()=>y,v:()=>l});var p=r(29279),$=r(27624),E=r(96295),D=r(82214),F=r(86153),M=r(36419),g=r(72020),L=r(18180);function l(m,x,h,T){const C={values:{},lines:{},spellings:{}},A=O(m)??i(m),j=A&&c(A,T);if(!A||!j)return{frontMatter:C,markdown:m,lineOffset:0};const K=(0,E.qx)(j,x,h),oe=A.end??0;return{frontMatter:K?{values:(0,F.OW)(K.value)?K.value:{},lines:K.lines,spellings:K.spellings}:{...C,isUnreadable:!0},markdown:m.slice(oe),lineOffset:(0,g.mh)(m,oe)-1}}function y(m,x){return m.code!=="data-syntax"||/^\W*(?:draft|status|published|password|level)\W*[:=]/im.test(x)?m:{...m,severity:"warning",message:`${m.message} Until then, the front matter is ignored.`}}function i(m){const x=f(m),h=x>0&&m.slice(0,x).replace(/[^\n]/g,""),T=h===!1?void 0:O(h+m.slice(x));if(!(h===!1||T?.end===void 0||!w(T)||!/^\W*(?:draft|status|published)\W*[:=]/im.test(T.source)&&b(T)instanceof $.fL))return{...T,end:T.end-h.length+x}}function f(m){const x=/\s*(?:<!--[^]*?-->|\{\/\*[^]*?\*\/\}|\[[^\]\n]*\]: (?:#|<>) .*)[ \t]*(?=\n|<!--)/y;let h=0;for(;x.test(m);)h=x.lastIndex;return h}function c(m,x){const h=b(m,x);if(h instanceof $.fL)return w(m)?h:void 0;const{value:T}=h;if(T===null||(0,F.OW)(T)){const A=Object.keys(T??{}).some(K=>/^[a-z_$][\w.-]*$/.test(K));return m.language==="yaml"&&!A&&/^\s*\n\n\S/.test(m.source)?void 0:h}if(!w(m))return;const C='This front matter holds no keys. Write each entry as "key: value", with a space after the colon.';return new $.fL(C,(0,g.mh)(m.source,m.source.search(/\S/)))}function b({language:m,fence:x,source:h,end:T},C){if(T===void 0)return new $.fL(`This front matter never ends. Close it with a line of "${x}".`,1);const A=Buffer.byteLength(h);if(A>M.b1.frontMatterBytes){const j=`${(0,M.z3)(A)}, and the limit is ${(0,M.z3)(M.b1.frontMatterBytes)}`;return new $.fL(`This front matter is ${j}. Move the data to a file in .zeropress/data/.`,1,!0)}return m==="toml"?(0,E.x6)(D.M,h):m==="json"?(0,E.x6)(p.p,h):m.startsWith("y")?(0,E.x6)(j=>(0,L.G)(j,C),h):new $.fL("Front matter in JavaScript is never run. Write it as YAML, TOML or JSON.",1)}function O(m){const x=m.search(/[^ \t\n]/);if(!(x===-1||x>0&&m[x-1]!==`
`))return m[x]==="{"?k(m,x):v(m,x)}function v(m,x){const h=/^(---|\+\+\+)(?: ?(ya?ml|toml|json|js|javascript))?[ \t]*(?=\n)/.exec(m.slice(x));if(!h)return;const[T,C="",A=C==="+++"?"toml":"yaml"]=h,j=C==="+++"?/\n\+\+\+[ \t]*(?:\n|$)/g:/\n(?:-{3,}|\.\.\.)[ \t]*(?:\n|$)/g;j.lastIndex=x+T.length;const K=j.exec(m),oe=m.slice(x+T.length,K?K.index+1:void 0);return{language:A,fence:C,source:m.slice(0,x)+oe,end:K?j.lastIndex:void 0}}function k(m,x){if(!/^\{\s*"[^"\n]*"\s*:/.test(m.slice(x,x+1e3)))return;const h={language:"json",fence:"}"};let T=0,C=!1;for(let A=x;A<m.length;A++){const j=m[A];if(C&&j==="\\")A++;else if(C)C=j!=='"'&&j!==`
`;else if(j==='"')C=!0;else if(j==="{")T++;else if(j==="}"&&--T===0){const K=/^[ \t]*(?:\n|$)/.exec(m.slice(A+1));return K?{...h,source:m.slice(0,A+1),end:A+1+K[0].length}:void 0}}return m[x+1]===`
`?{...h,source:m,end:void 0}:void 0}function w({language:m,source:x,end:h}){if(m==="toml")return/^[ \t]*[\w."-]+[ \t]*[=:]/m.test(x);if(m!=="yaml")return!0;const T=x.slice(0,M.b1.frontMatterBytes).split(`
`),C=K=>/^[ \t]*["']?[a-z_$][\w.-]*["']?[ \t]*(?::(?:\s|$)|= )/.test(K),A=T.find(K=>K.trim()!==""&&!K.startsWith("#"));return A===void 0?!1:C(A)?!0:h!==void 0&&!/^\s*\n\n\S/.test(x)&&(T.some(C)||/^(?:\{\s*"|[a-z_]+:(?!\/))/.test(A))}}),14771:((pe,z,r)=>{r.d(z,{D:()=>D});var p=r(72020),$=r(97033),E=r(86153);class D{value;pointer;frontMatter;constructor(g,L=g.values,l=""){this.frontMatter=g,this.value=L,this.pointer=l}get line(){return(0,$.cA)(this.frontMatter.lines,this.pointer)}child(...g){if((0,E.OW)(this.value))for(const L of g){const l=Object.hasOwn(this.value,L)?this.value[L]:void 0;if(F(l))return new D(this.frontMatter,l,(0,$.Y2)(this.pointer,L))}}items(){return Array.isArray(this.value)?this.value.flatMap((g,L)=>F(g)?[new D(this.frontMatter,g,(0,$.Y2)(this.pointer,L))]:[]):[this]}text(){if(typeof this.value!="object")return typeof this.value=="string"?(0,p.TN)(this.value):this.frontMatter.spellings[this.pointer]??String(this.value)}written(){const L=typeof this.value=="boolean"&&/^(?:true|false)$/i.test(this.text()??"")?void 0:this.text();return L===void 0?void 0:{value:L,line:this.line}}number(){if(typeof this.value=="number")return this.value;const g=this.text()??"";return/^[+-]?\d{1,15}(?:\.\d+)?$/.test(g)?Number(g):void 0}boolean(){const g=this.text()??"";return/^(?:true|yes|on|1)$/i.test(g)?!0:/^(?:false|no|off|0)$/i.test(g)?!1:void 0}}function F(M){return M!=null&&(typeof M!="string"||/[^\s\p{Cc}]/u.test(M))}}),64038:((pe,z,r)=>{r.d(z,{I:()=>g,p:()=>E});const p={from:2,to:4},$=6;function E(l){const y=l.list("hide").map(({value:i})=>i);return{outline:l.first("outline",D)??(y.includes("toc")?!1:F(l)),isWide:l.flag("wide")??y.includes("navigation"),editUrl:l.first("edit_url",L),asksFeedback:l.flag("feedback")??!y.includes("feedback")}}function D(l,y){if(typeof l.value=="boolean"||y)return l.boolean()===y?!1:void 0;const i=l.child("level")??l;if(i.text()==="deep")return{from:p.from,to:$};const[f,c]=i.items().map(b=>b.number());return c===void 0?M(void 0,f):M(f,c)}function F(l){const y=i=>i.number();return M(l.first("outline.from",y),l.first("outline.to",y))}function M(l,y){if(!(l===void 0&&y===void 0))return{...l!==void 0&&{from:l},...y!==void 0&&{to:y}}}function g(l,y){if((l??y)===!1)return!1;const{from:i=p.from,to:f=p.to}={...y,...l};return{from:i,to:l&&l.to!==void 0?f:Math.max(i,f)}}function L(l){if(l.boolean()===!1)return!1;const y=l.text()??"";return/^https?:\/\/\S+$/i.test(y)?y:void 0}}),8483:((pe,z,r)=>{r.d(z,{Ed:()=>$,MZ:()=>D,Tl:()=>F,vI:()=>E});var p=r(56107);function $(M,g){const L=l=>l===""||g===""?l+g:`${l}/${g}`;return{file:L(M.folder),path:L(M.path),pathInFolder:g,isDocs:M.isDocs}}function E(M,g){let L;for(const l of M)(0,p.RY)(l.folder,g)!==void 0&&(!L||l.folder.length>L.folder.length)&&(L=l);return L}function D(M,g){const L=E(M.filter(({hasPages:l})=>l),g);return L&&(0,p.uJ)(L.path,(0,p.RY)(L.folder,g)??"")}function F(M,g){return M.flatMap(L=>{const l=L.hasPages?(0,p.RY)(L.path,g):void 0;return l===void 0?[]:(0,p.uJ)(L.folder,l)})}}),79802:((pe,z,r)=>{r.d(z,{SJ:()=>g,bA:()=>l,bq:()=>y});var p=r(93132),$=r(96295),E=r(81400),D=r(90299),F=r(56107),M=r(72020);const g=".zeropress/components",L="_zeropress/components";function l(i){return i.toLowerCase().replace(/[-_:./]/g,"")}function y(i,f,c,b){const O=(0,F.uJ)(f,g),v=new Map,k=new Map(b?.assets),w=[],m=T=>((0,$.qg)(i.size(T),T,c)?(0,M.g7)(i.read(T),T,c):void 0)??"";function x(T){const C=T.slice(0,-4),A=[`${C}.css`,`${C}.js`].filter(G=>i.kind((0,F.uJ)(O,G))==="file");for(const G of A){const ee=(0,F.uJ)(O,G),N=m(ee);k.set(G,{file:ee,text:N,path:`${L}/${G.replace(/\w+$/,`${(0,D.q)(N).slice(0,8)}.$&`)}`})}const j=(0,F.uJ)(O,T),K={file:j,text:m(j),assets:A};if(v.set(T,K),/^_|\//.test(T))return;const oe=v.get(l(C));if(!oe)return void v.set(l(C),K);const U=`${(0,p.h)(oe.file)} has the same name, since case, "-" and "_" do not count. Remove one of them.`;c((0,E.z3)("component-name-clash",U,{file:j}))}function h(T){for(const{name:C,kind:A}of i.list((0,F.uJ)(O,T))){if(C.startsWith("."))continue;const j=(0,F.uJ)(T,C);A==="folder"?h(j):C.endsWith(".njk")&&i.kind((0,F.uJ)(O,j))==="file"?x(j):/^readme\./i.test(C)||w.push(j)}}try{h("")}catch(T){if(!(T instanceof E.uo))throw T;c(T.diagnostic)}for(const T of w.filter(C=>!k.has(C)))c((0,E.lm)("component-file-unread","Nothing reads this file. Name a template NAME.njk, and its style and script NAME.css and NAME.js, in the same case.",{file:(0,F.uJ)(O,T)}));return{templates:{...b?.templates,...Object.fromEntries(v)},assets:k}}}),60435:((pe,z,r)=>{r.d(z,{Y:()=>$});var p=r(56107);const $={relativeLinks:["besideSymlinkTarget","besideFile","outsideTheDocs","fromPageAddress","amongUncopiedFiles","besideIncludingPage","asMarkdownOutside","fromNamedSource"],rootedLinks:["asRepositoryMarkdown","fromSiteRoot","withoutBasePath","fromRepositoryRoot","amongUncopiedFromSource","inUsualPublicFolders"],rootPaths:"in-own-version",linksAboveRoot:"broken",reporting:"strict",mdxPages:"optional",namesakes:"clash",redirectingPage:"page",summaryFile:"sidebar-if-a-list",missingHome:"generated",addresses:"ours",versionPath:"added-if-missing",nextPage:"any-entry",sharedPage:"sidebar-that-names-its-file",detectedPosts:"in-the-blog",notebooks:{isPage:p.Aj,removedTags:{cell:[],input:[],output:[]},showsCode:!0,file:"published"}}}),56530:((pe,z,r)=>{r.d(z,{E7:()=>E,Ww:()=>M,kK:()=>p});async function p(g){return{includes:await $(g.include),excludes:await $(g.exclude)}}async function $(g){if(g.length===0)return()=>!1;const{Minimatch:L}=await r.e(100).then(r.bind(r,90100)),l=g.map(y=>{const i=y.normalize().replace(/^!?(?:\.?\/)?|\/+$/g,"");return{globs:[i,`${i}/**`].map(c=>new L(c,{dot:!0,nocomment:!0})),isNegated:y.startsWith("!")}});return y=>l.findLast(({globs:i})=>i.some(f=>f.match(y)))?.isNegated===!1}function E(g){const L=/(?:^|\/)([_#][^/]*|[^/]*~|vendor)(?=\/|$)/.exec(g);if(!L)return;const l=L[1]??"",y=g.slice(0,L.index+L[0].length);return l.startsWith("_")?{start:y,reason:`"${l}" starts with an underscore`}:l.startsWith("#")?{start:y,reason:`"${l}" starts with "#"`}:{start:y,reason:l==="vendor"?'it is in a "vendor" folder':`"${l}" ends with "~"`}}const D=/(?:^|\/)(?:vendor|third[_-]?party|3rd[_-]?party|bower_components|site-packages)(?:\/|$)/i,F=/(?:^|\/)(?:pull_request|merge_request|issue)_templates?(?:[./]|$)/i;function M(g){return D.test(g)||F.test(g)}}),11428:((pe,z,r)=>{r.d(z,{Q:()=>c,r:()=>i});var p=r(93132),$=r(81400),E=r(36419),D=r(56107),F=r(14771),M=r(28989);const g=/^\s*(?:<!--[^]*?-->\s*)?(---|\+\+\+)[^\n]*\n([^]*?)\n\1/,L=/^\ufeff?(?:---|\+\+\+)[ \t]*\r?\n/,l=/^(?:draft\s*[:=](?!\s*["']?(?:false|no)\b)|published\s*[:=]\s*false|status\s*[:=]\s*["']?draft)/im,y=/"source"\s*:\s*(?:\[(?:\s*"(?:[^"\\]|\\.){0,9999}"\s*,?){0,999}|"(?:[^"\\]|\\.){0,9999})/g;function i(v,k){const w=new F.D(v);let m={status:"published"};for(const x of Object.keys(v.values)){const h=/^(?:(?:is[_-]?)?drafts?|status|published)$/i.test(x.trim())?w.child(x):void 0,T=h&&f(x,h,k);if(T?.status==="withheld")return T;T?.status==="draft"&&(m.status==="published"||!T.said)&&(m=T)}return m}function f(v,k,w){const m={file:w,line:k.line},x=v.trim().toLowerCase(),h=k.text(),T=x==="status"?h?.toLowerCase()==="draft":k.boolean()===(x!=="published");if(v==="status"&&h!=="draft"&&h!=="published"){const j=`"status" is ${(0,p.h)(k.value)}, so this page is not published. Write "published" or "draft".`;return{status:"withheld",reason:'its "status" is unknown',said:(0,$.$e)("front-matter-status",j,m)}}if(T){const j=v==="draft"||v==="status"||v==="published",K=`"${v}" is taken to mean a draft, so this page is kept back. Write "draft: true" to silence this.`;return{status:"draft",said:j?void 0:(0,$.lm)("page-doubtful",K,m)}}if(!(x==="published"?/^(?:f[aelsz]{2,5}|not? .*|draft|never)$/i.test(h??""):x==="draft")||k.boolean()!==void 0)return;const A=`"${v}" is ${(0,p.h)(k.value)}, so this page may be a draft and is not published. Write true or false.`;return{status:"withheld",reason:`its "${v}" is neither true nor false`,said:(0,$.$e)("front-matter-status",A,m)}}function c(v,{head:k,read:w}){const m=x=>l.test(g.exec(x)?.[2]??"");return(0,D.Aj)((0,M.zW)(v))?m(b(w().toString())):O(v,k())?m(new TextDecoder().decode(w().subarray(0,E.b1.frontMatterBytes))):!1}function b(v){for(const[k]of v.matchAll(y)){const[,...w]=[...k.matchAll(/"((?:[^"\\]|\\.)*)"?/g)].map(([,x])=>x),m=w.join("").replace(/\\(.)/g,(x,h)=>({n:`
`,r:"",t:" "})[h]??h);if(m.trim()!=="")return m}return""}function O(v,k){return(0,D.sl)(v)||!/\.ya?ml$/i.test(v)&&L.test(k.toString("utf8",0,16))}}),95514:((pe,z,r)=>{r.d(z,{CB:()=>L,b6:()=>y,lD:()=>g,lJ:()=>l});var p=r(81400),$=r(86153),E=r(36419),D=r(56107),F=r(72020),M=r(78248);function g(i,f,c,b){const O=c.map(m=>(0,D.uJ)(f,m)).find(m=>i.kind(m)==="file");if(O===void 0)return;const v=m=>b(m.severity==="error"?{...m,severity:"warning"}:m);if(i.size(O)>E.b1.dataFileBytes)return v((0,p.z3)("file-too-large",`This file is over ${(0,E.z3)(E.b1.dataFileBytes)}, so it is not read.`,{file:O})),{file:O,values:{},lines:{}};const k=(0,F.g7)(i.read(O),O,v),w=k===void 0?void 0:(0,M.co)(k,O,v);return{file:O,values:(0,$.OW)(w?.value)?w.value:{},lines:w?.lines??{}}}function L(i){return(Array.isArray(i)?i:[i]).flatMap(f=>y(f)??[])}function l(i,...f){const c=f.reduce((b,O)=>(0,$.OW)(b)?b[O]:void 0,i);return(0,$.OW)(c)?c:{}}function y(i){return(typeof i=="string"||typeof i=="number")&&String(i).trim()||void 0}}),99971:((pe,z,r)=>{r.d(z,{d:()=>m});var p=r(4573),$=r(90299),E=r(5799),D=r(56107),F=r(66255),M=r(47313),g=r(87921),L=r(81400),l=r(72020),y=r(12845),i=r(74573);const f=new RegExp(String.raw`${i.w6}|@import\s*(${i.MA}|${i.Om})([^;{}]*)(?:;|$)|${i.MA}|${i.Om}`,"gi"),c=/^(layer\b(?:\(([^)]*)\))?)?\s*(?:supports(\((?:[^()]|\((?:[^()]|\([^()]*\))*\))*\)))?\s*(.*)$/is;function b(h,{files:T,mapUrl:C,onInline:A,report:j}){const K=[];function oe(G,ee){const N=G.isBundled?(0,i.xm)(G.text()):G.text().replace(/^@charset "[^"]*";/,""),ue=xe=>(0,i.sM)(xe,Be=>C(Be,G)),Me=[...ee,G];let ge="",Te=0;for(const{0:xe,1:Be,2:Pe="",index:Ce}of N.matchAll(f)){if(Be===void 0)continue;ge+=ue(N.slice(Te,Ce)),Te=Ce+xe.length;const nt=(0,i.Ht)(Be),rt=(0,g.AB)(nt,G),Xe=rt===void 0?void 0:T.find(rt),st={file:G.file,line:(0,l.mh)(N,Ce)};if(Xe&&Me.includes(Xe)){const ft=y.A+Xe.path,ot=T.find(ft)?`To import the bundled file, write "${ft}".`:"Remove the import.";j((0,L.$e)("theme-import",`"${nt}" imports itself, so this import is left out. ${ot}`,st))}else Xe?(A(Xe),ge+=O(oe(Xe,Me),Pe.trim())):(rt!==void 0&&!/^(?:\/|\.\.\/)/.test(nt)&&j((0,L.$e)("theme-import",`The theme has no stylesheet "${nt}". Add it, or correct the path.`,st)),K.push(`${ue(xe.replace(/;?$/,";"))}
`))}return ge+ue(N.slice(Te))}const U=oe(h,[]);return K.join("")+U}function O(h,T){const[,C,A="",j,K]=c.exec(T)??[];return[C&&`@layer ${A}`,K&&`@media ${K}`,j&&`@supports ${j}`].reduce((U,G)=>G?`${G} {
${U}}
`:U,h)}const v=10,k=new Set(["js","mjs","webmanifest"]),w=/\.min\.m?js$|\/vendor\//;function m(h,T){const C=(0,E.B)(N=>x(N,T)),A=(0,E.B)(N=>(0,$.q)(N.path,C(N).content)),j=N=>{const ue=new Set(N);for(const Me of ue)for(const ge of C(Me).references)ue.add(ge);return[...ue]},K=(0,E.B)(N=>{const ue=(0,$.q)(T.urls.base,...j([N]).map(A)).slice(0,v),Me=(0,D.RY)(g.CA,N.path)??N.path;return`${g.CA}/${Me.replace(/(?:\.[^./]*)?$/,ge=>`.${ue}${ge}`)}`}),oe=N=>T.urls.file(K(N)),U=({content:N,references:ue})=>{if(typeof N!="string")return N;const Me=ue.map(oe);return N.replace(/\0(\d+)\0/g,(ge,Te)=>Me[Number(Te)]??"")},G=new Set;for(const N of h.toSorted((ue,Me)=>ue.path.split("/").length-Me.path.split("/").length))if(!G.has(N))for(const ue of C(N).parts)G.add(ue);const ee=j(h.filter(N=>!G.has(N)||T.isNamed(N)));return{outputs:ee.map(N=>({path:K(N),...!N.isBundled&&{source:N.file},render:()=>U(C(N))})),urls:new Map(ee.toReversed().map(N=>[N.path,oe(N)]))}}function x(h,{files:T,urls:C,rootUrl:A,report:j}){const K=[],oe=[],U=(ue,Me)=>{const ge=Me===void 0?void 0:T.find(Me);return ge&&`\0${K.push(ge)-1}\0${(0,g.jT)(ue)}`},G=(ue,Me)=>{const ge=(0,g.AB)(ue,Me),Te=U(ue,ge);return Te!==void 0?Te:(0,M.Q)(ue)?A.css(ue):ge===void 0||(0,D.hs)(ge)?ue:C.file(ge)+(0,g.jT)(ue)},ee=(ue,Me)=>{const ge=(0,g.AB)(ue,h),Te=U(ue,ge?.startsWith(`${g.CA}/`)?ge:void 0),xe=Me||!w.test(h.path)||/^\/(?:_zeropress|assets)\//.test(ue);return Te??((0,M.Q)(ue)&&xe?A.script(ue):ue)};return{content:(()=>{const ue=(0,D.je)(h.path);if(ue==="css")return b(h,{files:T,mapUrl:G,onInline:ge=>oe.push(ge),report:j});const Me=h.bytes();return h.isBundled||!k.has(ue)||!(0,p.isUtf8)(Me)||Me.includes(0)?Me:(0,F.y)(Me.toString(),ee)})(),references:K,parts:oe}}}),87921:((pe,z,r)=>{r.d(z,{AB:()=>F,CA:()=>D,jT:()=>M});var p=r(56107),$=r(81221),E=r(12845);const D="assets";function F(g,L){if((0,$.tb)(g))return;const l=(0,$.t4)((0,$.iM)(g).path);if(l!=="")return l.startsWith(E.A)?l:l.startsWith("/")?l.startsWith(`/${D}/`)?(0,p.uJ)(l.slice(1)):void 0:(0,p.uJ)((0,p.gN)(L.path),l)}function M(g){return g.slice((0,$.iM)(g).path.length)}}),86842:((pe,z,r)=>{r.d(z,{Ob:()=>D,X9:()=>M,hd:()=>F});var p=r(81221),$=r(67032),E=r(47313);function D(g,L){return L===""?g:(0,$.r)(g,(l,y)=>y||/\.[a-z][a-z\d]*$/i.test((0,p.iM)(l).path)?F(l,L):l)}function F(g,L){return(0,E.Q)(g)&&!M(g,L)?L+g:g}function M(g,L){return g.startsWith(L)&&/^(?:[/?#]|$)/.test(g.slice(L.length,L.length+1))}}),726:((pe,z,r)=>{r.d(z,{r:()=>D});var p=r(19112),$=r(42005),E=r(95569);function D(F,M){const{content:g,edition:L,key:l}=M,y=[],i=(b,O,v="")=>y.push({kind:b,link:O??null,message:v});F.urls.preview&&i("preview");const f=(0,E.xw)(F,L.version);if(f!=="current"){const b={title:F.current.label,...(0,E.rY)(M,(0,p.MA)(F.current,L))};i(f==="old"?"old_version":"unreleased",b)}g?.unpublished&&i(g.unpublished),g?.meta.deprecated&&i("deprecated",F.links.get(M)?.successor,g.meta.deprecated.message);const c=M.isFallback?(0,p.C8)(L.version).byKey.get(l):void 0;return c&&i("untranslated",(0,$.uM)(c)),y}}),77786:((pe,z,r)=>{r.d(z,{FR:()=>$,iE:()=>D,wQ:()=>E});const p=/^(?:ar|arc|ckb|dv|fa|he|iw|ks|ps|sd|syr|ug|ur|yi)(?!.*-Latn)(?:-|$)|-(?:Arab|Hebr|Thaa)(?:-|$)/;function $(M,g){return(g===M.locales[0]?M.loaded.config.site.direction:void 0)??(p.test(g.language)?"rtl":"ltr")}function E(M){let g;const L=new Map;return l=>{if(l===void 0)return"";const y=l.slice(0,10);return g??=F(M,{dateStyle:"long"}),L.has(y)||L.set(y,g.format(new Date(l))),L.get(y)??""}}function D(M){const g=F(M,{year:"numeric"}),L=F(M,{year:"numeric",numberingSystem:"latn"});return l=>{const y=new Date(l);return Number.isNaN(y.getTime())?{year:0,title:""}:{year:Number(/\d+/.exec(L.format(y))?.[0]),title:g.format(y)}}}function F(M,g){return new Intl.DateTimeFormat([M,"en-US"],{...g,timeZone:"UTC"})}}),20125:((pe,z,r)=>{r.d(z,{PA:()=>l,oJ:()=>L,u$:()=>M});var p=r(56107),$=r(19112),E=r(45035),D=r(29506);const F={current:!1,open:!1,is_group:!1,is_expanded:!1,has_current_child:!1,badge:"",number:"",children:[]};function M(f,c){const b=f.positions.get(c)?.navigation;if(!b)return[];const{root:O,window:v}=b,k=f.lists.get(c)?.paging?.pages[0]??c,w=i(f,c),m=g(f,w,b),x=T=>{const C=w.find(({parent:G})=>G===T);if(C&&m.includes(T))return[h(C)];const A=b.fullLists?.get(T);if(!A||v===void 0)return T.children.map(h);const j=C?.position??0,K=Math.max(0,Math.min(j-Math.floor(v/2),T.children.length-v)),oe=c.edition.translate("navigation.more",{count:T.count}),U={...F,title:oe,url:A.url,is_more:!0};return[...T.children.slice(K,K+v).map(h),U]},h=T=>{const C=T.page===k,A=C||w.includes(T),j=A||v===void 0,K=j?x(T):[];return{title:T.title,url:j?T.url??T.page?.url??"":(0,E.Fh)(T),current:C,open:A,is_group:T.children.length>0,is_more:!1,is_expanded:T.isExpanded??!1,has_current_child:C&&K.some(oe=>oe.current),badge:T.badge??"",number:T.number??"",children:K}};return x(O)}function g(f,c,{window:b=0,budget:O}){if(O===void 0)return[];const v=x=>Math.min(b,x?.children.length??0),[k,...w]=c.filter(({children:x})=>x.length>0);let m=v(k)+v(w.pop());return w.reverse().filter(x=>(m+=v(x))>O&&x.page&&f.positions.get(x.page)?.node===x)}function L(f,c){const b=f.blogOf.get(c);if(b)return c.type==="post_index"?[]:[{title:b.index.title,url:b.index.url}];const O=(0,D.r)(c);if(O)return[{title:O.title,url:O.url}];const v=i(f,c),k=v.length>0?v.slice(0,-1):y(f,c),w=f.positions.get(c)?.navigation.isBook;return k.filter(m=>m.parent||w&&m.page!==c).map(({title:m,url:x,page:h})=>({title:m,url:x??h?.url??""}))}function l(f,c){return f.map(({title:b,url:O,target:v,type:k,meta:w,children:m})=>{const x=l(m,c),h=O===c.url,T=O.endsWith("/")&&O!==(0,$.lt)(c.edition).url&&c.url.startsWith(O);return{title:b,url:O,target:v,type:k,meta:w,children:x,current:h,open:h||T||x.some(({open:C})=>C),has_current_child:x.some(C=>C.current)}})}function y(f,c){const b=f.positions.get(c)?.navigation;for(const O of(0,p.Zv)(c.key)){const v=c.edition.byKey.get(`${O}/index`),k=v&&f.positions.get(v);if(v&&k?.node&&k.navigation===b)return i(f,v)}return[]}function i(f,c){const b=[];for(let O=f.positions.get(c)?.node;O;O=O.parent)b.unshift(O);return b}}),42005:((pe,z,r)=>{r.d(z,{CI:()=>y,Xg:()=>l,rM:()=>i,uM:()=>f});var p=r(5799),$=r(56107),E=r(72020),D=r(19112),F=r(61998),M=r(77786);const g=220,L=()=>{};function l(k,w){const m=(0,M.wQ)(w);return(0,p.B)(x=>{const{content:h}=x,T=h?.meta,C=x.type==="front_page"&&!h&&k.loaded.html.frontPage!==void 0,A=k.terms.get(x),j=y(k,x);return{title:x.title,url:x.url,slug:(0,$.Vb)(x.route.replace(/\/$/,"")),description:T?.description??x.description??"",excerpt:(0,D.zU)(x),document_type:h?"markdown":C?"html":"generated",is_post:x.type==="post",source:h?.path??"",id:T?.id?.value??"",date:m(T?.date?.day),date_iso:T?.date?.value??"",day:T?.date?.day??"",updated_at:m(b(h)),updated_at_iso:h?.updatedAt??"",reading_time:h?Math.max(1,Math.round(h.document.summary.wordCount/g)):0,cover:k.links.get(x)?.cover??"",cover_alt:T?.coverAlt??"",pinned:T?.pinned??!1,authors:A?.authors.map(i)??[],tags:A?.tags.map(c)??[],categories:A?.categories.map(c)??[],meta:Object.assign({},T?.meta,j?{source_markdown_url:j}:{}),data:T?.data??{},text:()=>O(x),markdown:()=>v(x)}})}function y(k,{content:w}){const m=w&&k.markdownCopies.get(w);return m===void 0?"":k.urls.file(m)}function i({name:k,page:w,website:m="",avatar:x=""}){return{name:k,url:w?.url??"",website:m,avatar:x}}function f({title:k,url:w}){return{title:k,url:w}}function c({name:k,page:w}){return{title:k,url:w.url}}function b(k){return[k?.meta.updated,k?.meta.date].find(m=>m&&m.value===k?.updatedAt)?.day??k?.updatedAt}function O({content:k,title:w}){const m=k?.document.sections()??[],x=h=>h===w||h===k?.document.summary.headings.find(({level:T})=>T===1)?.text;return m.flatMap(({heading:h,text:T},C)=>C<=1&&x(h)?[T]:[h,T]).filter(h=>h!=="").join(" ")}function v({content:k,edition:w}){if(!k)return"";const{file:m,document:x}=k,h=x.markdown()??(0,E.g7)(w.version.tree.read(m),m,L)??"";return(0,F.v)(h,m,L).markdown}}),95569:((pe,z,r)=>{r.d(z,{dn:()=>g,k4:()=>D,rY:()=>F,xw:()=>M});var p=r(19112),$=r(45035);const E=/\b(?:next|dev|devel|develop|development|main|master|nightly|canary|unreleased)\b/i;function D(L,l){const{edition:y}=l;return{blogs:(0,p.Dm)(L,y).blogs.map(i=>({title:i.index.title,url:i.index.url,archive_url:i.archive.url,current:L.blogOf.get(l)===i})),books:(0,p.Dm)(L,y).books.map(i=>({title:i.title,url:(0,$.Fh)(i),description:i.description??"",current:L.positions.get(l)?.navigation.root===i})),locales:(L.locales.length>1?y.version.editions:[]).map(i=>({title:i.locale.label,language:i.locale.language,...F(l,i),current:i===y})),versions:(L.versions.length>1?L.versions:[]).map(i=>({title:i.label,...F(l,(0,p.MA)(i,y)),state:M(L,i),current:i===y.version}))}}function F(L,l){const y=L.type==="not_found",i=y?void 0:l===L.edition?L:l.byKey.get(L.key);return{url:(i??(0,p.lt)(l)).url,is_missing:!i&&!y}}function M({current:L},l){if(l===L)return"current";const[y,i]=[l,L].map(({label:c})=>/\d+(?:\.\d+)*/.exec(c)?.[0].split(".").map(Number)),f=y?.map((c,b)=>c-(i?.[b]??c)).find(c=>c!==0)??0;return!l.isPast||E.test(l.label)||f>0?"unreleased":"old"}function g(L,l){return l.type!=="not_found"||L.locales.length<2?[]:(0,p.HY)(L).flatMap(y=>{const i=(0,p.MA)(L.current,y).byKey.get(p.nH)?.url,f=encodeURI(`${y.prefix}/`);return i&&y.locale!==L.locales[0]?{language:y.locale.language,url:i,below:L.urls.base+f}:[]})}}),29506:((pe,z,r)=>{r.d(z,{b:()=>$,r:()=>E});const p=new Map([["category","categories"],["tag","tags"],["author","authors"]]);function $(F){return[...p.values()].flatMap(M=>D(F,M)??[])}function E({edition:F,type:M}){const g=p.get(M);return g===void 0?void 0:D(F,g)}function D(F,M){return F.byKey.get(`/${M}/`)}}),80616:((pe,z,r)=>{r.d(z,{_:()=>D,q:()=>E});var p=r(18115),$=r.n(p);function E(F){return new($()).runtime.SafeString(F)}function D(F){return F instanceof $().runtime.SafeString}}),69358:((pe,z,r)=>{r.d(z,{o:()=>M});var p=r(99547),$=r.n(p),E=r(81400),D=r(86153),F=r(72020);function M({file:l,text:y},i){const f=g(y());if((0,D.OW)(f))return{value:f,placeOf:b=>({file:l,line:(0,F.mh)(y(),y().indexOf(JSON.stringify(b)))})};i((0,E.z3)("theme-json","This file is not one valid JSON object. Check its braces, quotes and commas.",{file:l,line:(0,F.mh)(y(),L(y()))}))}function g(l){try{return JSON.parse(l)}catch{return}}function L(l){const y=[];try{(0,p.parseTree)(l,y,{disallowComments:!0})}catch{}return y[0]?.offset??0}}),72989:((pe,z,r)=>{r.d(z,{A:()=>v});var p=r(81400),$=r(90761),E=r(56107),D=r(45617),F=r(86621),M=r(12845),g=r(90299);const L=new Map([["00d7e5cb57b9feedf0d25d742c4ec25c1993f0167d66c26e8eb8921fe08cee6f",`function root(env, context, frame, runtime, cb) {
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
`],["216184288fd00e42ef99ebd7e79b653f6f87df54f3d6481fb0d9df207eb09e4b",`function root(env, context, frame, runtime, cb) {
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
if(runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "site")),"logo")),"replaces_title")) {
env.mark = firstMark + 3;
output += runtime.suppressValue(env.resume(firstMark + 4, (env.mark = firstMark + 4, (lineno = 3, colno = 8, runtime.callWrap(t_4, "picture", context, [runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "site")),"logo"),runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "site")),"title"),28])))), env.opts.autoescape);
;
}
else {
if(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "site")),"logo")) {
env.mark = firstMark + 6;
output += runtime.suppressValue(env.resume(firstMark + 7, (env.mark = firstMark + 7, (lineno = 6, colno = 8, runtime.callWrap(t_4, "picture", context, [runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "site")),"logo"),(runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "site")),"logo")),"alt") != runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "site")),"title")?runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "site")),"logo")),"alt"):""),28])))), env.opts.autoescape);
;
}
else {
if(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "site")),"icon")) {
env.mark = firstMark + 8;
output += runtime.suppressValue(env.resume(firstMark + 9, (env.mark = firstMark + 9, (lineno = 8, colno = 8, runtime.callWrap(t_4, "picture", context, [runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "site")),"icon"),"",24])))), env.opts.autoescape);
;
}
;
}
env.mark = firstMark + 10;
output += "<span>";
env.mark = firstMark + 10;
output += runtime.suppressValue(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "site")),"title"), env.opts.autoescape);
env.mark = firstMark + 11;
output += "</span>\\n";
;
}
if(env.resume(firstMark + 13, (env.mark = firstMark + 13, runtime.inOperator(runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "site")),"version")),"state"),["old","unreleased"])))) {
env.mark = firstMark + 13;
output += "<small class=\\"zp-badge zp-badge--warning\\">";
env.mark = firstMark + 13;
output += runtime.suppressValue(env.resume(firstMark + 15, (env.mark = firstMark + 15, env.getFilter("bidi").call(context, runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "site")),"version")),"title")))), env.opts.autoescape);
env.mark = firstMark + 15;
output += " \xB7 ";
env.mark = firstMark + 15;
output += runtime.suppressValue(env.resume(firstMark + 15, (env.mark = firstMark + 15, (lineno = 14, colno = 36, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, "t"), "t", context, ["switcher." + "" + runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "site")),"version")),"state")])))), env.opts.autoescape);
env.mark = firstMark + 15;
output += "</small>\\n";
;
}
env.mark = firstMark + 17;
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
`],["34c26428ad337ef6f9ad53e72f2dc4b42daa64d254b926d5ff35562239c9efef",`function root(env, context, frame, runtime, cb) {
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
output += "\\" data-corrected=\\"";
env.mark = firstMark + 15;
output += runtime.suppressValue(env.resume(firstMark + 16, (env.mark = firstMark + 16, (lineno = 15, colno = 2, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, "t"), "t", context, ["search.corrected"])))), env.opts.autoescape);
env.mark = firstMark + 16;
output += "\\" data-dropped=\\"";
env.mark = firstMark + 16;
output += runtime.suppressValue(env.resume(firstMark + 17, (env.mark = firstMark + 17, (lineno = 16, colno = 2, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, "t"), "t", context, ["search.dropped"])))), env.opts.autoescape);
env.mark = firstMark + 17;
output += "\\" data-failed=\\"";
env.mark = firstMark + 17;
output += runtime.suppressValue(env.resume(firstMark + 18, (env.mark = firstMark + 18, (lineno = 17, colno = 2, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, "t"), "t", context, ["search.failed"])))), env.opts.autoescape);
env.mark = firstMark + 18;
output += "\\" data-move=\\"";
env.mark = firstMark + 18;
output += runtime.suppressValue(env.resume(firstMark + 19, (env.mark = firstMark + 19, (lineno = 18, colno = 2, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, "t"), "t", context, ["search.move"])))), env.opts.autoescape);
env.mark = firstMark + 19;
output += "\\" data-open=\\"";
env.mark = firstMark + 19;
output += runtime.suppressValue(env.resume(firstMark + 20, (env.mark = firstMark + 20, (lineno = 19, colno = 2, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, "t"), "t", context, ["search.open"])))), env.opts.autoescape);
env.mark = firstMark + 20;
output += "\\"";
if(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "site")),"version")) {
env.mark = firstMark + 21;
output += " data-version=\\"";
env.mark = firstMark + 21;
output += runtime.suppressValue(runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "site")),"version")),"title"), env.opts.autoescape);
env.mark = firstMark + 21;
output += "\\"";
;
}
env.mark = firstMark + 21;
output += "><span>";
env.mark = firstMark + 21;
output += runtime.suppressValue(env.resume(firstMark + 22, (env.mark = firstMark + 22, (lineno = 21, colno = 2, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, "t"), "t", context, ["search.label"])))), env.opts.autoescape);
env.mark = firstMark + 22;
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
`],["3cfb644f01ff4d09f110081034f6268f44e122229f2766383527b621ae599735",`function root(env, context, frame, runtime, cb) {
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
t_2 += "<img";
if(runtime.memberLookup((l_image),"ink")) {
env.mark = firstMark + 7;
t_2 += " class=\\"zp-ink-";
env.mark = firstMark + 7;
t_2 += runtime.suppressValue(runtime.memberLookup((l_image),"ink"), env.opts.autoescape);
env.mark = firstMark + 7;
t_2 += "\\"";
;
}
env.mark = firstMark + 7;
t_2 += " src=\\"";
env.mark = firstMark + 7;
t_2 += runtime.suppressValue(runtime.memberLookup((l_image),"src"), env.opts.autoescape);
env.mark = firstMark + 7;
t_2 += "\\" alt=\\"";
env.mark = firstMark + 7;
t_2 += runtime.suppressValue(l_alt, env.opts.autoescape);
env.mark = firstMark + 8;
t_2 += "\\" height=\\"";
env.mark = firstMark + 8;
t_2 += runtime.suppressValue(l_height, env.opts.autoescape);
env.mark = firstMark + 8;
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
`],["3d2927f32cd2fda303affd24f304dd6283168c220e5facb53ee7aa2620cbefc1",`function root(env, context, frame, runtime, cb) {
var lineno = 0;
var colno = 0;
var output = "";
try {
runtime = env.runtime;
var parentTemplate = null;
var t_1;
t_1 = (runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "shell")),"has_long_listing")?env.resume(firstMark + 2, (env.mark = firstMark + 2, env.getFilter("selectattr").call(context, runtime.contextOrFrameLookup(context, frame, "listing"),"count"))):runtime.contextOrFrameLookup(context, frame, "listing"));
frame.set("cards", t_1, true);
if(frame.topLevel) {
context.setVariable("cards", t_1);
}
if(frame.topLevel) {
context.addExport("cards", t_1);
}
if(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "cards")),"length")) {
env.mark = firstMark + 3;
output += "<ul class=\\"zp-listing\\">";
frame = frame.push();
var t_4 = runtime.contextOrFrameLookup(context, frame, "cards");
if(t_4) {t_4 = runtime.fromIterator(t_4);
var t_3 = t_4.length;
for(var t_2=0; t_2 < t_4.length; t_2++) {
var t_5 = t_4[t_2];
frame.set("entry", t_5);
frame.set("loop", { index: t_2 + 1, index0: t_2, revindex: t_3 - t_2, revindex0: t_3 - t_2 - 1, first: t_2 === 0, last: t_2 === t_3 - 1, length: t_3 });
env.mark = firstMark + 5;
output += "<li";
if(runtime.memberLookup((t_5),"author")) {
env.mark = firstMark + 6;
output += " class=\\"zp-person\\"";
;
}
else {
if(runtime.memberLookup((t_5),"count")) {
env.mark = firstMark + 6;
output += " class=\\"zp-group\\"";
;
}
;
}
env.mark = firstMark + 6;
output += ">";
if(runtime.memberLookup((runtime.memberLookup((t_5),"author")),"avatar")) {
env.mark = firstMark + 7;
output += "<img src=\\"";
env.mark = firstMark + 7;
output += runtime.suppressValue(runtime.memberLookup((runtime.memberLookup((t_5),"author")),"avatar"), env.opts.autoescape);
env.mark = firstMark + 8;
output += "\\" alt=\\"\\" width=\\"28\\" height=\\"28\\" loading=\\"lazy\\">";
;
}
if(runtime.memberLookup((t_5),"url")) {
env.mark = firstMark + 10;
output += "<a href=\\"";
env.mark = firstMark + 10;
output += runtime.suppressValue(runtime.memberLookup((t_5),"url"), env.opts.autoescape);
env.mark = firstMark + 11;
output += "\\">";
env.mark = firstMark + 11;
output += runtime.suppressValue(env.resume(firstMark + 11, (env.mark = firstMark + 11, env.getFilter("bidi").call(context, runtime.memberLookup((t_5),"title")))), env.opts.autoescape);
env.mark = firstMark + 11;
output += "</a>\\n";
;
}
else {
env.mark = firstMark + 12;
output += "<strong>";
env.mark = firstMark + 12;
output += runtime.suppressValue(env.resume(firstMark + 13, (env.mark = firstMark + 13, env.getFilter("bidi").call(context, runtime.memberLookup((t_5),"title")))), env.opts.autoescape);
env.mark = firstMark + 13;
output += "</strong>\\n";
;
}
if(runtime.memberLookup((t_5),"excerpt")) {
env.mark = firstMark + 15;
output += "<p>";
env.mark = firstMark + 15;
output += runtime.suppressValue(env.resume(firstMark + 16, (env.mark = firstMark + 16, env.getFilter("bidi").call(context, runtime.memberLookup((t_5),"excerpt")))), env.opts.autoescape);
env.mark = firstMark + 16;
output += "</p>\\n";
;
}
if(runtime.memberLookup((runtime.memberLookup((t_5),"children")),"length")) {
env.mark = firstMark + 18;
output += "<ul>";
frame = frame.push();
var t_8 = runtime.memberLookup((t_5),"children");
if(t_8) {t_8 = runtime.fromIterator(t_8);
var t_7 = t_8.length;
for(var t_6=0; t_6 < t_8.length; t_6++) {
var t_9 = t_8[t_6];
frame.set("child", t_9);
frame.set("loop", { index: t_6 + 1, index0: t_6, revindex: t_7 - t_6, revindex0: t_7 - t_6 - 1, first: t_6 === 0, last: t_6 === t_7 - 1, length: t_7 });
env.mark = firstMark + 20;
output += "<li><a href=\\"";
env.mark = firstMark + 20;
output += runtime.suppressValue(runtime.memberLookup((t_9),"url"), env.opts.autoescape);
env.mark = firstMark + 21;
output += "\\">";
env.mark = firstMark + 21;
output += runtime.suppressValue(env.resume(firstMark + 21, (env.mark = firstMark + 21, env.getFilter("bidi").call(context, runtime.memberLookup((t_9),"title")))), env.opts.autoescape);
env.mark = firstMark + 21;
output += "</a></li>\\n";
;
}
}
frame = frame.pop();
env.mark = firstMark + 22;
output += "</ul>\\n";
;
}
if(runtime.memberLookup((t_5),"count") > runtime.memberLookup((runtime.memberLookup((t_5),"children")),"length")) {
env.mark = firstMark + 25;
output += "<small>";
env.mark = firstMark + 25;
output += runtime.suppressValue(env.resume(firstMark + 26, (env.mark = firstMark + 26, (lineno = 25, colno = 2, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, "t"), "t", context, ["listing.count",{"count": runtime.memberLookup((t_5),"count")}])))), env.opts.autoescape);
env.mark = firstMark + 26;
output += "</small>\\n";
;
}
env.mark = firstMark + 27;
output += "</li>\\n";
;
}
}
frame = frame.pop();
env.mark = firstMark + 29;
output += "</ul>\\n";
;
}
if(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "cards")),"length") < runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "listing")),"length")) {
env.mark = firstMark + 32;
output += "<ul class=\\"zp-index\\">";
frame = frame.push();
var t_12 = env.resume(firstMark + 34, (env.mark = firstMark + 34, env.getFilter("selectattr").call(context, env.resume(firstMark + 34, (env.mark = firstMark + 34, env.getFilter("rejectattr").call(context, runtime.contextOrFrameLookup(context, frame, "listing"),"count"))),"url")));
if(t_12) {t_12 = runtime.fromIterator(t_12);
var t_11 = t_12.length;
for(var t_10=0; t_10 < t_12.length; t_10++) {
var t_13 = t_12[t_10];
frame.set("entry", t_13);
frame.set("loop", { index: t_10 + 1, index0: t_10, revindex: t_11 - t_10, revindex0: t_11 - t_10 - 1, first: t_10 === 0, last: t_10 === t_11 - 1, length: t_11 });
env.mark = firstMark + 34;
output += "<li><a href=\\"";
env.mark = firstMark + 34;
output += runtime.suppressValue(runtime.memberLookup((t_13),"url"), env.opts.autoescape);
env.mark = firstMark + 35;
output += "\\">";
env.mark = firstMark + 35;
output += runtime.suppressValue(env.resume(firstMark + 35, (env.mark = firstMark + 35, env.getFilter("bidi").call(context, runtime.memberLookup((t_13),"title")))), env.opts.autoescape);
env.mark = firstMark + 35;
output += "</a></li>\\n";
;
}
}
frame = frame.pop();
env.mark = firstMark + 36;
output += "</ul>\\n";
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
`],["4808f6128bf7fefcc5b554fcd78ade6e150f2345b07eb50dfabf432ee7b855d4",`function root(env, context, frame, runtime, cb) {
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
if(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "page")),"html") && !runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "page")),"hero")) {
env.mark = firstMark + 19;
output += env.include("partials/page-facts.njk", file, false, context, frame);
env.mark = firstMark + 20;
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
`],["62170c08a64f7a8a5b33e7563df37a2e6c33e5178548bdd2e1ac9295e1ab36c7",`function root(env, context, frame, runtime, cb) {
var lineno = 0;
var colno = 0;
var output = "";
try {
runtime = env.runtime;
var parentTemplate = null;
if(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "page")),"feedback")) {
env.mark = firstMark + 1;
output += env.include("partials/feedback.njk", file, false, context, frame);
;
}
if(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "page")),"edit_url") || runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "page")),"markdown_url") || runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "page")),"notebook")),"url") || runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "page")),"updated_at")) {
env.mark = firstMark + 2;
output += "<div class=\\"zp-facts\\">";
if(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "page")),"edit_url")) {
env.mark = firstMark + 4;
output += "<a class=\\"zp-edit\\" href=\\"";
env.mark = firstMark + 4;
output += runtime.suppressValue(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "page")),"edit_url"), env.opts.autoescape);
env.mark = firstMark + 5;
output += "\\">";
env.mark = firstMark + 5;
output += runtime.suppressValue(env.resume(firstMark + 5, (env.mark = firstMark + 5, (lineno = 4, colno = 23, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, "t"), "t", context, ["page.edit"])))), env.opts.autoescape);
env.mark = firstMark + 5;
output += "</a>\\n";
;
}
if(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "page")),"markdown_url")) {
env.mark = firstMark + 7;
output += "<a class=\\"zp-source\\" href=\\"";
env.mark = firstMark + 7;
output += runtime.suppressValue(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "page")),"markdown_url"), env.opts.autoescape);
env.mark = firstMark + 8;
output += "\\">";
env.mark = firstMark + 8;
output += runtime.suppressValue(env.resume(firstMark + 8, (env.mark = firstMark + 8, (lineno = 7, colno = 27, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, "t"), "t", context, ["page.markdown"])))), env.opts.autoescape);
env.mark = firstMark + 8;
output += "</a>\\n";
;
}
if(runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "page")),"notebook")),"url")) {
env.mark = firstMark + 10;
output += "<a class=\\"zp-source\\" href=\\"";
env.mark = firstMark + 10;
output += runtime.suppressValue(runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "page")),"notebook")),"url"), env.opts.autoescape);
env.mark = firstMark + 11;
output += "\\" download>";
env.mark = firstMark + 11;
output += runtime.suppressValue(env.resume(firstMark + 11, (env.mark = firstMark + 11, (lineno = 10, colno = 36, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, "t"), "t", context, ["page.notebook"])))), env.opts.autoescape);
env.mark = firstMark + 11;
output += "</a>\\n";
;
}
if(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "page")),"updated_at")) {
env.mark = firstMark + 13;
output += "<time datetime=\\"";
env.mark = firstMark + 13;
output += runtime.suppressValue(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "page")),"updated_at_iso"), env.opts.autoescape);
env.mark = firstMark + 14;
output += "\\">";
env.mark = firstMark + 14;
output += runtime.suppressValue(env.resume(firstMark + 14, (env.mark = firstMark + 14, (lineno = 13, colno = 29, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, "t"), "t", context, ["page.updated",{"date": runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "page")),"updated_at")}])))), env.opts.autoescape);
env.mark = firstMark + 14;
output += "</time>\\n";
;
}
env.mark = firstMark + 15;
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
`],["8209bbb3979d11d896b8e72e4efee2671ac7cf824aa77e2af2a1b3b06cabc175",`function root(env, context, frame, runtime, cb) {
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
output += runtime.suppressValue(env.resume(firstMark + 23, (env.mark = firstMark + 23, (lineno = 22, colno = 36, runtime.callWrap(macro_t_1, "switcher", context, ["locales",env.resume(firstMark + 23, (env.mark = firstMark + 23, (lineno = 22, colno = 49, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, "t"), "t", context, ["switcher.language"])))),runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "shell")),"languages")])))), env.opts.autoescape);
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
`],["952425444dc851f9f1cc6c05aaba04c766b1c7cd769637aa27ab264eeb2aecc6",`function root(env, context, frame, runtime, cb) {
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
if(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "listing")),"length")) {
env.mark = firstMark + 4;
output += env.include("partials/listing.njk", file, false, context, frame);
;
}
if(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "page")),"series")) {
env.mark = firstMark + 5;
output += env.include("partials/series.njk", file, false, context, frame);
;
}
if(runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "page")),"tags")),"length") || runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "page")),"categories")),"length")) {
env.mark = firstMark + 6;
output += env.include("partials/tags.njk", file, false, context, frame);
;
}
env.mark = firstMark + 7;
output += env.include("partials/page-facts.njk", file, false, context, frame);
if(runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "page")),"related")),"length")) {
env.mark = firstMark + 8;
output += env.include("partials/related.njk", file, false, context, frame);
;
}
env.mark = firstMark + 9;
output += env.include("partials/pager.njk", file, false, context, frame);
cb(null, output);
;
} finally {} }
return {
b_before_content: b_before_content,
b_after_content: b_after_content,
root: root
};
`],["9a0325745dc5354156517c9a367fcf9629fbffd9769374890d62bd0b19d41baf",`function root(env, context, frame, runtime, cb) {
var lineno = 0;
var colno = 0;
var output = "";
try {
runtime = env.runtime;
var parentTemplate = null;
env.mark = firstMark + 1;
output += "<style>@layer zp.components { .zp-feedback { display: flex; flex-wrap: wrap; align-items: center; gap: 0.5rem; min-block-size: 2.25rem; margin-block: 3rem -2rem; font-size: 0.875rem; & > :first-child { margin-inline-end: 0.4rem; color: var(--zp-heading); font-weight: 550 } & > [role='status'] { outline: 0; color: var(--zp-muted) } & > [data-helpful] { padding: 0.3rem 1rem; border: 1px solid var(--zp-line-strong); border-radius: var(--zp-radius); color: inherit; font: inherit; } & > [data-helpful]:hover { border-color: var(--zp-accent); color: var(--zp-accent) } @media print { display: none } } }</style>\\n";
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
`],["a0094bad1c06e3b11b0a349c92eae96418f4a87a0c616da227ad3aa9c7e7b8c3",`function root(env, context, frame, runtime, cb) {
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
output += runtime.suppressValue((runtime.memberLookup((t_4),"level") == 3?3:4), env.opts.autoescape);
env.mark = firstMark + 5;
output += "\\"";
;
}
env.mark = firstMark + 5;
output += "><a href=\\"";
env.mark = firstMark + 5;
output += runtime.suppressValue(runtime.memberLookup((t_4),"href"), env.opts.autoescape);
env.mark = firstMark + 6;
output += "\\"";
if(runtime.memberLookup((t_4),"kind")) {
env.mark = firstMark + 6;
output += " data-kind=\\"";
env.mark = firstMark + 6;
output += runtime.suppressValue(runtime.memberLookup((t_4),"kind"), env.opts.autoescape);
env.mark = firstMark + 6;
output += "\\"";
;
}
env.mark = firstMark + 6;
output += ">";
env.mark = firstMark + 6;
output += runtime.suppressValue(env.resume(firstMark + 7, (env.mark = firstMark + 7, env.getFilter("breakable").call(context, env.resume(firstMark + 7, (env.mark = firstMark + 7, env.getFilter("bidi").call(context, runtime.memberLookup((t_4),"title"))))))), env.opts.autoescape);
env.mark = firstMark + 7;
output += "</a></li>";
;
}
}
frame = frame.pop();
env.mark = firstMark + 10;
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
`],["ae1b40c4ae5612fe102f891ec7a36c5a3810f2fe9150d0d9267e547be8d16de0",`function root(env, context, frame, runtime, cb) {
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
var t_2 = "";env.mark = firstMark + 2;
t_2 += "<ul>";
frame = frame.push();
var t_5 = l_items;
if(t_5) {t_5 = runtime.fromIterator(t_5);
var t_4 = t_5.length;
for(var t_3=0; t_3 < t_5.length; t_3++) {
var t_6 = t_5[t_3];
frame.set("item", t_6);
frame.set("loop", { index: t_3 + 1, index0: t_3, revindex: t_4 - t_3, revindex0: t_4 - t_3 - 1, first: t_3 === 0, last: t_3 === t_4 - 1, length: t_4 });
env.mark = firstMark + 4;
t_2 += "<li>";
if(runtime.memberLookup((t_6),"url")) {
env.mark = firstMark + 6;
t_2 += "<a href=\\"";
env.mark = firstMark + 6;
t_2 += runtime.suppressValue(runtime.memberLookup((t_6),"url"), env.opts.autoescape);
env.mark = firstMark + 8;
t_2 += "\\"";
if(runtime.memberLookup((t_6),"current") && !runtime.memberLookup((t_6),"has_current_child")) {
env.mark = firstMark + 9;
t_2 += " aria-current=\\"page\\"";
;
}
if(runtime.memberLookup((t_6),"target") == "_blank") {
env.mark = firstMark + 10;
t_2 += " target=\\"_blank\\" rel=\\"noopener noreferrer\\"";
;
}
env.mark = firstMark + 10;
t_2 += ">";
env.mark = firstMark + 10;
t_2 += runtime.suppressValue(env.resume(firstMark + 11, (env.mark = firstMark + 11, env.getFilter("bidi").call(context, runtime.memberLookup((t_6),"title")))), env.opts.autoescape);
env.mark = firstMark + 11;
t_2 += "</a>";
;
}
else {
env.mark = firstMark + 12;
t_2 += "<span>";
env.mark = firstMark + 12;
t_2 += runtime.suppressValue(env.resume(firstMark + 13, (env.mark = firstMark + 13, env.getFilter("bidi").call(context, runtime.memberLookup((t_6),"title")))), env.opts.autoescape);
env.mark = firstMark + 13;
t_2 += "</span>";
;
}
if(runtime.memberLookup((runtime.memberLookup((t_6),"children")),"length")) {
env.mark = firstMark + 15;
t_2 += runtime.suppressValue(env.resume(firstMark + 15, (env.mark = firstMark + 15, (lineno = 14, colno = 36, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, "column"), "column", context, [runtime.memberLookup((t_6),"children")])))), env.opts.autoescape);
;
}
env.mark = firstMark + 15;
t_2 += "</li>";
;
}
}
frame = frame.pop();
env.mark = firstMark + 17;
t_2 += "</ul>";
;
frame = callerFrame;
return new runtime.SafeString(t_2);
});
context.addExport("column");
context.setVariable("column", macro_t_1);
env.mark = firstMark + 19;
output += "<footer class=\\"zp-footer\\">";
if(runtime.memberLookup((runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "menus")),"footer")),"items")),"length")) {
env.mark = firstMark + 21;
output += "<nav aria-label=\\"";
env.mark = firstMark + 21;
output += runtime.suppressValue(env.resume(firstMark + 22, (env.mark = firstMark + 22, (lineno = 21, colno = 2, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, "t"), "t", context, ["navigation.footer"])))), env.opts.autoescape);
env.mark = firstMark + 22;
output += "\\">";
env.mark = firstMark + 22;
output += runtime.suppressValue(env.resume(firstMark + 22, (env.mark = firstMark + 22, (lineno = 21, colno = 37, runtime.callWrap(macro_t_1, "column", context, [runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "menus")),"footer")),"items")])))), env.opts.autoescape);
env.mark = firstMark + 22;
output += "</nav>\\n";
;
}
env.mark = firstMark + 23;
output += "<p dir=\\"auto\\">";
env.mark = firstMark + 23;
output += runtime.suppressValue((runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "site")),"footer")),"copyright_text")?runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "site")),"footer")),"copyright"):runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "site")),"title")), env.opts.autoescape);
env.mark = firstMark + 24;
output += "</p>\\n";
frame = frame.push();
var t_9 = runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "shell")),"footer_links");
if(t_9) {t_9 = runtime.fromIterator(t_9);
var t_8 = t_9.length;
for(var t_7=0; t_7 < t_9.length; t_7++) {
var t_10 = t_9[t_7];
frame.set("link", t_10);
frame.set("loop", { index: t_7 + 1, index0: t_7, revindex: t_8 - t_7, revindex0: t_8 - t_7 - 1, first: t_7 === 0, last: t_7 === t_8 - 1, length: t_8 });
env.mark = firstMark + 25;
output += "<a href=\\"";
env.mark = firstMark + 25;
output += runtime.suppressValue(runtime.memberLookup((t_10),"url"), env.opts.autoescape);
env.mark = firstMark + 26;
output += "\\">";
env.mark = firstMark + 26;
output += runtime.suppressValue(runtime.memberLookup((t_10),"title"), env.opts.autoescape);
env.mark = firstMark + 26;
output += "</a>\\n";
;
}
}
frame = frame.pop();
if(runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "site")),"footer")),"attribution")) {
env.mark = firstMark + 28;
output += "<a href=\\"https://github.com/zeropress-app/zeropress-build-pages\\">";
env.mark = firstMark + 28;
output += runtime.suppressValue(env.resume(firstMark + 29, (env.mark = firstMark + 29, (lineno = 28, colno = 2, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, "t"), "t", context, ["footer.attribution"])))), env.opts.autoescape);
env.mark = firstMark + 29;
output += "</a>\\n";
;
}
env.mark = firstMark + 30;
output += "</footer>\\n";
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
`],["b47a9da4b4e436a56f83bda90ac368a7a9ff6cf3e202a488bb986eb2de8fca4f",`function root(env, context, frame, runtime, cb) {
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
output += runtime.suppressValue((runtime.contextOrFrameLookup(context, frame, "wide") || runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "page")),"wide") || !runtime.contextOrFrameLookup(context, frame, "has_sidebar")?" zp-wide":""), env.opts.autoescape);
env.mark = firstMark + 14;
output += "\\">";
(parentTemplate ? function(e, c, f, r, cb) { cb(""); } : context.getBlock("header"))(env, context, frame, runtime, function(t_10,t_9) {
if(t_10) { cb(t_10); return; }
output += t_9;
(parentTemplate ? function(e, c, f, r, cb) { cb(""); } : context.getBlock("sidebar"))(env, context, frame, runtime, function(t_12,t_11) {
if(t_12) { cb(t_12); return; }
output += t_11;
env.mark = firstMark + 20;
output += "<div class=\\"zp-sheet\\"><main id=\\"zp-main\\"";
if(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "page")),"wide") && !runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "page")),"hero")) {
env.mark = firstMark + 22;
output += " style=\\"--zp-content-width:72rem\\"";
;
}
env.mark = firstMark + 22;
output += ">";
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
`],["dd7f8511506a37639af4bd28ae95d1e35ed95ff3675628360c6dbd87afde32c8",`function root(env, context, frame, runtime, cb) {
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
if(env.resume(firstMark + 4, (env.mark = firstMark + 4, runtime.inOperator(runtime.memberLookup((l_item),"badge"),["GET","POST","PUT","PATCH","DELETE","HEAD","OPTIONS","TRACE","QUERY"])))) {
env.mark = firstMark + 4;
t_2 += runtime.suppressValue(env.resume(firstMark + 5, (env.mark = firstMark + 5, env.getFilter("bidi").call(context, runtime.memberLookup((l_item),"title")))), env.opts.autoescape);
env.mark = firstMark + 5;
t_2 += " <small data-method=\\"";
env.mark = firstMark + 5;
t_2 += runtime.suppressValue(runtime.memberLookup((l_item),"badge"), env.opts.autoescape);
env.mark = firstMark + 5;
t_2 += "\\">";
env.mark = firstMark + 5;
t_2 += runtime.suppressValue(runtime.memberLookup((l_item),"badge"), env.opts.autoescape);
env.mark = firstMark + 5;
t_2 += "</small>";
;
}
else {
if(runtime.memberLookup((l_item),"badge")) {
env.mark = firstMark + 6;
t_2 += "<span>";
env.mark = firstMark + 6;
t_2 += runtime.suppressValue(env.resume(firstMark + 8, (env.mark = firstMark + 8, env.getFilter("bidi").call(context, runtime.memberLookup((l_item),"title")))), env.opts.autoescape);
env.mark = firstMark + 8;
t_2 += " <small class=\\"zp-badge\\">";
env.mark = firstMark + 8;
t_2 += runtime.suppressValue(runtime.memberLookup((l_item),"badge"), env.opts.autoescape);
env.mark = firstMark + 8;
t_2 += "</small></span>";
;
}
else {
env.mark = firstMark + 9;
t_2 += runtime.suppressValue(env.resume(firstMark + 10, (env.mark = firstMark + 10, env.getFilter("bidi").call(context, runtime.memberLookup((l_item),"title")))), env.opts.autoescape);
;
}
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
var t_4 = "";env.mark = firstMark + 14;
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
env.mark = firstMark + 17;
t_4 += "<li";
if(runtime.memberLookup((t_8),"is_more")) {
env.mark = firstMark + 18;
t_4 += " class=\\"zp-more\\"";
;
}
else {
if(runtime.contextOrFrameLookup(context, frame, "is_group")) {
env.mark = firstMark + 18;
t_4 += " class=\\"zp-group\\"";
;
}
;
}
env.mark = firstMark + 18;
t_4 += ">";
if(runtime.memberLookup((t_8),"url")) {
env.mark = firstMark + 19;
t_4 += "<a href=\\"";
env.mark = firstMark + 19;
t_4 += runtime.suppressValue(runtime.memberLookup((t_8),"url"), env.opts.autoescape);
env.mark = firstMark + 21;
t_4 += "\\"";
if(runtime.memberLookup((t_8),"current") && !runtime.memberLookup((t_8),"has_current_child")) {
env.mark = firstMark + 22;
t_4 += " aria-current=\\"page\\"";
;
}
else {
if(l_dropdown && runtime.memberLookup((t_8),"open")) {
env.mark = firstMark + 23;
t_4 += " aria-current=\\"true\\"";
;
}
;
}
if(runtime.memberLookup((t_8),"target") == "_blank") {
env.mark = firstMark + 24;
t_4 += " target=\\"_blank\\" rel=\\"noopener noreferrer\\"";
;
}
env.mark = firstMark + 24;
t_4 += ">";
env.mark = firstMark + 24;
t_4 += runtime.suppressValue((runtime.memberLookup((t_8),"number") || runtime.memberLookup((t_8),"badge")?env.resume(firstMark + 25, (env.mark = firstMark + 25, (lineno = 24, colno = 6, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, "label"), "label", context, [t_8])))):env.resume(firstMark + 25, (env.mark = firstMark + 25, env.getFilter("bidi").call(context, runtime.memberLookup((t_8),"title"))))), env.opts.autoescape);
env.mark = firstMark + 25;
t_4 += "</a>";
;
}
else {
if(!runtime.memberLookup((runtime.memberLookup((t_8),"children")),"length")) {
env.mark = firstMark + 26;
t_4 += "<span>";
env.mark = firstMark + 26;
t_4 += runtime.suppressValue(env.resume(firstMark + 27, (env.mark = firstMark + 27, (lineno = 26, colno = 6, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, "label"), "label", context, [t_8])))), env.opts.autoescape);
env.mark = firstMark + 27;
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
env.mark = firstMark + 30;
t_4 += "<details";
if(l_dropdown) {
env.mark = firstMark + 31;
t_4 += " class=\\"zp-dropdown\\"";
;
}
else {
if(runtime.contextOrFrameLookup(context, frame, "is_open")) {
env.mark = firstMark + 31;
t_4 += " open";
;
}
;
}
env.mark = firstMark + 31;
t_4 += ">";
if(runtime.memberLookup((t_8),"url")) {
env.mark = firstMark + 33;
t_4 += "<summary aria-label=\\"";
env.mark = firstMark + 33;
t_4 += runtime.suppressValue(runtime.memberLookup((t_8),"title"), env.opts.autoescape);
env.mark = firstMark + 34;
t_4 += "\\"></summary>";
;
}
else {
env.mark = firstMark + 35;
t_4 += "<summary>";
env.mark = firstMark + 35;
t_4 += runtime.suppressValue(env.resume(firstMark + 36, (env.mark = firstMark + 36, (lineno = 35, colno = 6, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, "label"), "label", context, [t_8])))), env.opts.autoescape);
env.mark = firstMark + 36;
t_4 += "</summary>";
;
}
env.mark = firstMark + 37;
t_4 += runtime.suppressValue(env.resume(firstMark + 39, (env.mark = firstMark + 39, (lineno = 38, colno = 5, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, "tree"), "tree", context, [runtime.memberLookup((t_8),"children"),l_dropdown,false])))), env.opts.autoescape);
env.mark = firstMark + 39;
t_4 += "</details>";
;
}
env.mark = firstMark + 41;
t_4 += "</li>";
;
}
}
frame = frame.pop();
env.mark = firstMark + 43;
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
`],["e060f9eb758972c17f319d2dc5b51123ce2dd652bc98b15f1472ca3802a25061",`function root(env, context, frame, runtime, cb) {
var lineno = 0;
var colno = 0;
var output = "";
try {
runtime = env.runtime;
var parentTemplate = null;
env.mark = firstMark + 1;
output += "<style>@layer zp.overrides { .zp-output { margin-block: 0.75rem 1.1em } .zp-output samp { font: inherit } .zp-output img { border-radius: 0.25rem; background: #fff } .zp-output table { margin-block: 0; border: 0; font-size: 0.8125rem; font-variant-numeric: tabular-nums } .zp-output :is(th, td) { padding: 0.35rem 0.7rem; border-inline: 0; text-align: end; white-space: nowrap } .zp-output thead td { background: var(--zp-well) } .zp-output--light { padding: 0.5rem; border-radius: 0.25rem; background: #fff; color: var(--zp-text); color-scheme: light } pre.zp-output { padding-block: 0.25rem; border-width: 0 0 0 2px; border-radius: 0; background: none } pre.zp-output--error { border-color: var(--zp-red) } @media screen { pre.zp-output { max-block-size: 30rem; overflow: auto } } }</style>\\n";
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
`],["e4c18537bf142be149ee35b9a5303c0b01ca0a2ca9b9ac6fd3546c7b48178946",`function root(env, context, frame, runtime, cb) {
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
if(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "page")),"notebook") || runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "route")),"type") == "print") {
env.mark = firstMark + 11;
output += env.include("partials/notebook-styles.njk", file, false, context, frame);
;
}
if(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "page")),"feedback")) {
env.mark = firstMark + 12;
output += env.include("partials/feedback-styles.njk", file, false, context, frame);
;
}
frame = frame.push();
var t_7 = runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "site")),"styles");
if(t_7) {t_7 = runtime.fromIterator(t_7);
var t_6 = t_7.length;
for(var t_5=0; t_5 < t_7.length; t_5++) {
var t_8 = t_7[t_5];
frame.set("href", t_8);
frame.set("loop", { index: t_5 + 1, index0: t_5, revindex: t_6 - t_5, revindex0: t_6 - t_5 - 1, first: t_5 === 0, last: t_5 === t_6 - 1, length: t_6 });
env.mark = firstMark + 13;
output += "<link rel=\\"stylesheet\\" href=\\"";
env.mark = firstMark + 13;
output += runtime.suppressValue(t_8, env.opts.autoescape);
env.mark = firstMark + 14;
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
`],["f129c35f3e4fbc13b1b839b84345242cdbf795808127feaa4fa2b9e105c6627f",`function root(env, context, frame, runtime, cb) {
var lineno = 0;
var colno = 0;
var output = "";
try {
runtime = env.runtime;
var parentTemplate = null;
env.mark = firstMark + 1;
output += "<div class=\\"zp-feedback\\" role=\\"group\\" aria-labelledby=\\"zp-feedback-question\\"><span id=\\"zp-feedback-question\\">";
env.mark = firstMark + 1;
output += runtime.suppressValue(env.resume(firstMark + 3, (env.mark = firstMark + 3, (lineno = 2, colno = 2, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, "t"), "t", context, ["feedback.question"])))), env.opts.autoescape);
env.mark = firstMark + 3;
output += "</span>\\n<button type=\\"button\\" data-helpful=\\"true\\" hidden>";
env.mark = firstMark + 4;
output += runtime.suppressValue(env.resume(firstMark + 4, (env.mark = firstMark + 4, (lineno = 3, colno = 53, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, "t"), "t", context, ["feedback.yes"])))), env.opts.autoescape);
env.mark = firstMark + 4;
output += "</button>\\n";
if(runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "page")),"feedback")),"url")) {
env.mark = firstMark + 5;
output += "<a href=\\"";
env.mark = firstMark + 5;
output += runtime.suppressValue(runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "page")),"feedback")),"url"), env.opts.autoescape);
env.mark = firstMark + 6;
output += "\\" target=\\"_blank\\" rel=\\"nofollow\\" data-helpful=\\"false\\">";
env.mark = firstMark + 6;
output += runtime.suppressValue(env.resume(firstMark + 6, (env.mark = firstMark + 6, (lineno = 5, colno = 79, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, "t"), "t", context, ["feedback.no"])))), env.opts.autoescape);
env.mark = firstMark + 6;
output += "</a>\\n";
;
}
else {
env.mark = firstMark + 7;
output += "<button type=\\"button\\" data-helpful=\\"false\\" hidden>";
env.mark = firstMark + 7;
output += runtime.suppressValue(env.resume(firstMark + 8, (env.mark = firstMark + 8, (lineno = 7, colno = 2, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, "t"), "t", context, ["feedback.no"])))), env.opts.autoescape);
env.mark = firstMark + 8;
output += "</button>\\n";
;
}
env.mark = firstMark + 9;
output += "<span role=\\"status\\" tabindex=\\"-1\\" data-thanks=\\"";
env.mark = firstMark + 9;
output += runtime.suppressValue(env.resume(firstMark + 10, (env.mark = firstMark + 10, (lineno = 9, colno = 2, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, "t"), "t", context, ["feedback.thanks"])))), env.opts.autoescape);
env.mark = firstMark + 10;
output += "\\"></span></div>\\n";
if(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, "theme")),"script")) {
env.mark = firstMark + 12;
output += "<script>{ let box = document.querySelector('.zp-feedback'); let answers = box.querySelectorAll('[data-helpful]'); let status = box.lastElementChild; for (let answer of answers) { answer.hidden = false; answer.onclick = () => { let detail = { helpful: answer.dataset.helpful === 'true', path: location.pathname }; box.dispatchEvent(new CustomEvent('zp-feedback', { bubbles: true, detail })); status.textContent = status.dataset.thanks; status.focus(); for (let each of answers) each.hidden = true; }; } }<\/script>\\n";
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
`]]);var l=r(78366);const y={trimBlocks:!0,lstripBlocks:!0};function i(x,h){const T=new l.ZN(F.r.lexer.lex(x,y)),C=(0,l.yU)(x,T,new l.HX);if("code"in C)return C.code;const A=`This template has a syntax error: ${C.cause}. Correct the tag, or put text that is not Nunjucks between {% raw %} and {% endraw %}.`;throw new p.uo((0,p.z3)("theme-syntax",A,{file:h,line:C.line}))}function f({firstMark:x,text:h},T){return T>x&&T<=x+h.length+1}class c{loader;environment;byName=new Map;byFile=new Map;nextMark=0;constructor(h,T){this.loader=h,this.environment=T}named(h){const T=this.byName.get(h);if(T)return T;const C=this.loader.load(h);if(!C)return;const A=this.byFile.get(C.file)??this.compile(C);return this.byName.set(h,A),A}inFile(h){return this.byFile.get(h)}holding(h){return[...this.byFile.values()].find(T=>f(T,h))}placeOf(h){const T=this.holding(h);return T&&{file:T.file,line:h-T.firstMark}}compile(h){const{file:T,text:C}=h,A=this.nextMark,j=L.get((0,g.q)(C))??i(C,T),K=new Function("file","firstMark",j)(T,A),oe=new F.r.Template({type:"code",obj:K},this.environment,T,!0),U={...h,template:oe,firstMark:A};return this.byFile.set(T,U),this.nextMark+=C.length+1,U}}const b=200,{runtime:O}=F.r;class v extends F.r.Environment{runtime=m;templates;mark=-1;ownMark=-1;ancestors=new Map;variables={};depth=0;constructor(h){super([],{autoescape:!0,dev:!0}),this.templates=new c(h,this)}renderPage(h,T){this.expose(T),this.mark=this.ownMark=-1,this.depth=0,this.ancestors.clear();try{return(this.templates.named(h)?.template??this.missing(h)).render({},new m.Frame)}catch(C){throw C instanceof p.uo?C:this.failure(C)}}get place(){return this.templates.placeOf(this.mark)}resume(h,T){return this.mark=h,T}include(h,T,C,A,j){const K=this.resolve(String(h),T);if(!K)return C?"":this.missing(String(h));++this.depth>b&&this.circular(K);const oe=K.render(A.getVariables(),j);return this.depth--,oe}getTemplate(h,T,C,A,j){const K=this.resolve(String(h),C)??this.missing(String(h));K.path===C&&this.circular(K),j(null,K)}inherit(h,T){const C=this.ancestors.get(h)??[];C.includes(T)&&this.circular(T),this.ancestors.set(h,[...C,T])}getFilter(h){if(Object.hasOwn(this.filters,h))return this.filters[h];throw new Error(`there is no filter "${h}".${(0,$.a)((0,$.p)(h,Object.keys(this.filters)))}`)}expose(h){this.variables=h;for(const T in h)T in this.globals||Object.defineProperty(this.globals,T,{get:()=>this.variables[T]})}resolve(h,T){const C=this.templates.inFile(T),A=this.templates.named(h.startsWith(".")?(0,E.uJ)((0,E.gN)(C?.path??""),h):h);return C?.isBundled?A&&!A.isBundled&&!f(A,this.ownMark)&&(this.ownMark=A.firstMark+1):this.ownMark=this.mark,A?.template}get ownPlace(){return(this.templates.holding(this.mark)?.isBundled??!1?this.templates.placeOf(this.ownMark):void 0)??this.place}missing(h){const C=(0,E.hs)((0,E.uJ)(h))||/^(?:[/\\]|[a-z]:)/i.test(h)?" A template comes only from inside the theme: name it from the theme's folder.":(0,$.a)((0,$.p)(h,this.templates.loader.names()))||" Add it, or correct its path from the theme's folder.";throw new p.uo((0,p.z3)("theme-template-missing",`There is no template "${h}".${C}`,this.place))}circular(h){const T=this.ownPlace,C=this.templates.inFile(h.path)?.path??"",j=T?.file===h.path&&this.templates.loader.load(M.A+C)?`To use the bundled file of that name, write "${M.A}${C}".`:"Break the circle.",K=`The template "${C}" leads back to itself without end. ${j}`;throw new p.uo((0,p.z3)("theme-template-circular",K,T))}failure(h){const T=(0,D.bD)(h?.cause??h),[,C]=/^cannot import '(.*)'$/.exec(T)??[];if(C!==void 0){const K=`The macro "${C}" is imported from a template that does not define it. Define it there, or correct the import.`;return new p.uo((0,p.z3)("theme-render",K,this.ownPlace))}const A=T.includes("call stack size")?"a macro or an import calls itself without end":T,j=`This template failed: ${A}${/[.?]$/.test(A)?"":". Correct this line."}`;return new p.uo((0,p.z3)("theme-render",j,this.place))}}class k extends O.Frame{set(h,T,C){C||h.includes(".")?super.set(h,T,C):this.variables[h]=T}push(h){return new k(this,h)}}const w=/[&"'<>\\]/,m={...O,Frame:k,suppressValue(x,h){return typeof x=="string"&&!w.test(x)?x:O.suppressValue(x,h)}}}),12845:((pe,z,r)=>{r.d(z,{A:()=>$,h:()=>E});var p=r(56107);const $="@docs/";class E{own;bundled;constructor(F,M){this.own=F,this.bundled=M}find(F){return F.startsWith($)?this.bundled.find((0,p.uJ)(F.slice($.length))):this.own?.find(F)??this.bundled.find(F)}filesBelow(F){return[...this.bundled.filesBelow(F).filter(({path:g})=>!this.own?.find(g)),...this.own?.filesBelow(F)??[]]}}}),74573:((pe,z,r)=>{r.d(z,{Ht:()=>M,MA:()=>E,Om:()=>$,sM:()=>g,w6:()=>p,xm:()=>y});const p=String.raw`/\*[^]*?(?:\*/|$)`,$=String.raw`"[^"\\\n]*(?:\\[^][^"\\\n]*)*"|'[^'\\\n]*(?:\\[^][^'\\\n]*)*'`,E=String.raw`\burl\(\s*(?:${$}|[^\s"'()]+)\s*\)`,D=new RegExp(String.raw`${p}|(${E}|@import\s*(?:${$})|(?:${$})(?=\s*(?:[\d.]+x\b|type\()))|${$}`,"gi"),F=/^((?:url\(|@import)?\s*(?:["']|&quot;|&#39;)?)(.*?)((?:["']|&quot;|&#39;)?\s*\)?)$/is;function M(i){return F.exec(i)?.[2]?.trim()??""}function g(i,f){return i.replace(D,(c,b)=>{if(b===void 0)return c;const[,O="",v="",k=""]=F.exec(b)??[];return O+f(v,!0)+k})}const L=new RegExp(`(${p})|${E}|${$}`,"gi"),l=new RegExp(String.raw`(${E}|${$})|\s*([{};,])\s*|:\s+|\s{2,}`,"gi");function y(i){return i.replace(L,(f,c)=>c===void 0?f:"").replace(l,(f,c,b)=>c??b??(f.trim()||" ")).replaceAll(";}","}").trim()}}),67032:((pe,z,r)=>{r.d(z,{r:()=>g});var p=r(15455),$=r(74573),E=r(66255),D=r(47313);const F=new Set(["href","src","action","formaction","poster","data","cite","xlink:href"]),M=/^data-(?:.*-)?(?:url|href|src|path|link|base|root|home)$/;function g(l,y){let i="",f=0,c="",b="",O;const v=(h,T,C)=>{const A=l.slice(h,T),j=C(A,y);j!==A&&(i+=l.slice(f,h)+j,f=T)},k=h=>L(c,b,h,y),w=()=>{O=void 0},m=()=>{},x=new p.A({decodeEntities:!1},{onopentagname(h,T){c=l.slice(h,T).toLowerCase(),O=c==="script"?E.y:c==="style"?$.sM:void 0},onattribname(h,T){b=l.slice(h,T).toLowerCase()},onattribdata(h,T){c==="script"&&b==="type"&&/template|html/i.test(l.slice(h,T))&&(O=g),v(h,T,k)},ontext(h,T){O&&v(h,T,O)},onclosetag:w,onselfclosingtag:m,onattribend:m,onattribentity:m,oncdata:m,oncomment:m,ondeclaration:m,onend:m,onopentagend:m,onprocessinginstruction:m,ontextentity:m});return x.write(l),x.end(),i+l.slice(f)}function L(l,y,i,f){if(!i.includes("/"))return i;if(F.has(y)||M.test(y))return f(i.trim(),!0);if(y.endsWith("srcset"))return i.replace(/(^\s*|,\s*)(\/[^\s,]*)/g,(O,v,k)=>v+f(k,!0));if(y==="style")return(0,$.sM)(i,f);if(y.startsWith("on"))return(0,E.y)(i,f);if(l==="option"&&y==="value"&&(i==="/"||(0,D.j)(i)))return f(i,!1);if(y!=="content"&&!y.startsWith("data-"))return i;const[,c,b]=/^(\d+\s*;\s*url=)(.*)$/i.exec(i)??[];return c&&b?c+f(b,!0):(0,D.j)(i)||/^https?:\S+$/.test(i)?f(i,!1):i}}),66255:((pe,z,r)=>{r.d(z,{y:()=>L});var p=r(78285),$=r(47313);const E=/(?:\b(?:import|from)|\b(?:import|importScripts|fetch|register|location\.(?:assign|replace))\(|\bnew(?:URL|Worker|Request)\(|\b(?:href|src|action|location|pathname)(?:[!=]?==?|:)|\b(?:url|href)(?:\|\||\?\?)|\borigin\+|\bsetAttribute\(["'](?:href|src|action)["'],)$/,D=/(?:\+=?|\b(?:split|join|concat|replace|replaceAll|endsWith|includes|indexOf|lastIndexOf|match|RegExp)\()$/,F=40,M=/^(["'`}])(.*?)(["'`]|\$\{)$/s,g=/(\s(?:href|src|action|poster)=\\?["'])(\/[^\s"'\\<>]*)/g;function L(y,i){let f="",c="";for(const{type:b,value:O}of(0,p.A)(y))if(f+=b==="StringLiteral"||b.includes("Template")?l(O,c,i):O,!/Comment|WhiteSpace|LineTerminator/.test(b)){const v=/\w$/.test(c)&&/^\w/.test(O)&&!/\bnew$/.test(c)?" ":"";c=(c+v+O).slice(-F)}return f}function l(y,i,f){const[,c,b,O]=M.exec(y)??[];return c===void 0||b===void 0||O===void 0?y:b.includes("=")&&/\s/.test(b)?y.replace(g,(v,k,w)=>k+f(w,!0)):c==="}"?/\borigin$/.test(i)?c+f(b,!0)+O:y:E.test(i)?c+f(b,!0)+O:(0,$.j)(b)&&!D.test(i)?c+f(b,!1)+O:y}}),47313:((pe,z,r)=>{r.d(z,{Q:()=>p,j:()=>$});function p(E){return E.startsWith("/")&&E[1]!=="/"&&E[1]!=="\\"}function $(E){return/^(?:\/|(?:\.\.?\/)+)[\p{L}\p{N}_%][^\s<>"'`*^|\\]*$/u.test(E)}})};export{Ka as id,Ha as ids,Ja as modules};
