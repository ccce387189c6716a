var i="/__zeropress/events";var p=`
  dialog { box-sizing: border-box; width: min(56rem, 92vw); padding: 1.5rem; border: 0; border-top: 4px solid #f85149;
    border-radius: 8px; background: #161b22; color: #e6edf3; font: 15px/1.5 system-ui, sans-serif; color-scheme: dark }
  dialog::backdrop { background: #000a }
  h2 { margin: 0; font-size: 1.2em }
  h3 { margin: 1.25em 0 0.25em; color: #ffa198; font: bold 1em ui-monospace, monospace; overflow-wrap: anywhere }
  p { margin: 0.25em 0; white-space: pre-wrap; overflow-wrap: anywhere }
  button { float: right; padding: 0.2em 0.8em; font: inherit }
`,s;function d(t){if(s?.remove(),t.length===0)return;let o=r("button","Close"),e=r("dialog",o,r("h2","The site cannot be built"));for(let{place:n,message:l}of t)e.append(r("h3",n||"Error"),r("p",l));e.setAttribute("aria-label","Build errors"),o.addEventListener("click",()=>e.close()),s=document.createElement("zp-errors"),s.attachShadow({mode:"open"}).append(r("style",p),e),document.documentElement.append(s),e.showModal()}function r(t,...o){let e=document.createElement(t);return e.append(...o),e}var c=new URL(import.meta.url).searchParams,a;function u({revision:t,basePath:o,errors:e}){let n=c.get("basePath")??"";if(t===c.get("revision"))return d(e);if(o===n)return location.reload();location.pathname=o+location.pathname.slice(n.length)}function m(){a?.close(),a=document.hidden?void 0:new EventSource(i),a?.addEventListener("message",({data:t})=>u(JSON.parse(t)))}document.addEventListener("visibilitychange",m);m();
