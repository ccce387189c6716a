var c="/__zeropress/events";function r(e,o={},...t){let n=document.createElement(e);for(let[s,p]of Object.entries(o))n.setAttribute(s,p);return n.append(...t),n}var u=`
  dialog { box-sizing: border-box; width: min(56rem, 92vw); padding: 1.5rem; border: 0; border-top: 4px solid #f85149;
    border-radius: 8px; background: #161b22; color: #e6edf3; font: 15px/1.5 system-ui, sans-serif; color-scheme: dark }
  dialog::backdrop { background: #000a }
  h2 { margin: 0; font-size: 1.2em }
  h3 { margin: 1.25em 0 0.25em; color: #ffa198; font: bold 1em ui-monospace, monospace; overflow-wrap: anywhere }
  p { margin: 0.25em 0; white-space: pre-wrap; overflow-wrap: anywhere }
  button { float: right; padding: 0.2em 0.8em; font: inherit }
`,i;function l(e){if(i?.remove(),e.length===0)return;let o=r("button",{},"Close"),t=r("dialog",{"aria-label":"Build errors"},o,r("h2",{},"The site cannot be built"));for(let{place:n,message:s}of e)t.append(r("h3",{},n||"Error"),r("p",{},s));o.addEventListener("click",()=>t.close()),i=document.createElement("zp-errors"),i.attachShadow({mode:"open"}).append(r("style",{},u),t),document.documentElement.append(i),t.showModal()}var d=new URL(import.meta.url).searchParams,a;function g({revision:e,basePath:o,errors:t}){let n=d.get("basePath")??"";if(e===d.get("revision"))return l(t);if(o===n)return location.reload();location.pathname=o+location.pathname.slice(n.length)}function m(){a?.close(),a=document.hidden?void 0:new EventSource(c),a?.addEventListener("message",({data:e})=>g(JSON.parse(e)))}document.addEventListener("visibilitychange",m);m();
